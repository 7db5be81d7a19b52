import type { ReactNode } from "react";
import type { Step } from "@/lib/model/chain";
import { objectLetter } from "@/lib/present/object-letters";
import { countOf } from "@/lib/present/step-summary";
import type { StepView } from "@/lib/present/step-view";
import { StepNotes } from "./step-notes";
import { StageList } from "./stage-list";
import { StepResult } from "./step-facts";
import { StepType } from "./step-type";
import "./notes.css";
import "./rail.css";
import "./step-row.css";

const RAIL_COLOURS = 6;

/** Each kind has its own shape on the rail, so that colour is never the only sign. */
function nodeOf(step: Step, view: StepView | undefined): string {
  if (view?.outcome === "threw" || step.rejected || (step.untyped && step.errors.length > 0)) return "fault";
  if (!view) return "unrun";
  if (view.outcome === "running") return "running";
  if (view.outcome !== "returned") return "idle";
  return view.identity ?? "unrun";
}

function attributesOf(step: Step, view: StepView | undefined): Record<string, unknown> {
  const verdict = view?.mutation?.verdict;
  return {
    "data-testid": "link",
    "data-name": step.name,
    "data-line": step.line,
    "data-type": step.type,
    "data-rejected": step.rejected ?? false,
    "data-outcome": view?.outcome,
    "data-identity": view?.identity,
    "data-mutated":
      view && (verdict === "unknown" || view.outcome === "running" ? "unknown" : verdict === "changed"),
    "data-upcast": view && view.actualClass !== undefined,
    "data-runs": view?.runs,
    "data-object": view?.objectNumber === undefined ? undefined : objectLetter(view.objectNumber),
    "data-count": view && countOf(view),
  };
}

function StepCode({ text, name, stages }: Step): ReactNode {
  const opening = stages.length > 0 ? text.indexOf("(") : -1;
  const nameEnd = name && text.includes(name) ? text.indexOf(name) + name.length : name ? 0 : text.length;
  const split = opening > 0 ? opening : nameEnd;
  return (
    <>
      <span className="step-name" data-has-stages={opening > 0 || undefined}>
        {text.slice(0, split)}
      </span>
      {/* A pipe's arguments are listed under it. */}
      <span hidden={opening > 0}>{text.slice(split)}</span>
    </>
  );
}

/** A drag that selects a row's text also ends in a click. */
function isPlainClick(target: Element): boolean {
  const selection = getSelection();
  return (
    !!target.closest("button") || !selection || selection.isCollapsed || !selection.containsNode(target, true)
  );
}

interface Props {
  step: Step;
  before?: Step;
  view?: StepView;
  /** The place of its promise handler's first call among those of all listed links. */
  order?: number;
  /** False when the whole chain never ran, which its caption says. */
  showsResult: boolean;
  isTabStop: boolean;
  /** False in a lesson's figure, which has no editor to fix. */
  offersFixes: boolean;
  selectedStage?: number;
  onToggle(stage?: number): void;
  /** Present while the step is selected. */
  detail?: ReactNode;
}

export function StepRow(props: Props): ReactNode {
  const { step, before, view, showsResult, isTabStop, offersFixes, selectedStage, onToggle, detail } = props;
  const node = nodeOf(step, view);
  const isSelected = detail !== undefined;

  return (
    <li
      className="step"
      data-node={node}
      data-colour={view?.objectNumber === undefined ? undefined : view.objectNumber % RAIL_COLOURS}
      data-selected={isSelected || undefined}
      data-order={view && props.order}
      {...(before && attributesOf(step, view))}
    >
      {/* The button is the keyboard's way in. A pointer may aim at the whole line. */}
      <div
        className="step-line"
        {...(!before && { "data-testid": "head", "data-line": step.line, "data-type": step.type })}
        onClick={({ target }) => isPlainClick(target as Element) && onToggle()}
      >
        <span className="step-node" aria-hidden>
          {node === "other" && objectLetter(view?.objectNumber ?? 0)}
          {node === "fault" && "✕"}
        </span>
        <button
          className="step-code"
          data-testid={before && "link-code"}
          aria-expanded={isSelected}
          tabIndex={isTabStop ? 0 : -1}
        >
          <StepCode {...step} />
        </button>
        <StepType step={step} before={before} />
        {view && showsResult && <StepResult name={step.name} view={view} isHead={!before} />}
      </div>
      {step.stages.length > 0 && (
        <StageList
          stages={step.stages}
          views={view?.stageViews}
          receiver={before}
          selected={selectedStage}
          isOpen={isSelected}
          onToggle={onToggle}
        />
      )}

      <div className="step-notes">
        <StepNotes step={step} view={view} isSelected={isSelected} offersFixes={offersFixes} />
        {detail}
      </div>
    </li>
  );
}
