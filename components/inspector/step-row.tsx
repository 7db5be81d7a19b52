import type { ReactNode } from "react";
import { PitfallActions } from "@/components/workbench/pitfall-actions";
import type { Step } from "@/lib/model/chain";
import type { StepView } from "@/lib/model/step-view";
import { abbreviate } from "@/lib/model/text";
import { InlineCode } from "./inline-code";
import { MemberDelta } from "./member-delta";
import { ChangeNote, MutationNote, objectLetter, StepResult } from "./step-facts";
import { TypeText } from "./type-text";

const RAIL_COLOURS = 6;

/** Each kind has its own shape on the rail, so that colour is never the only sign. */
function nodeOf(step: Step, view: StepView | undefined): string {
  if (view?.outcome === "threw" || (step.untyped && step.errors.length > 0)) return "fault";
  if (!view) return "unrun";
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
    "data-outcome": view?.outcome,
    "data-identity": view?.identity,
    "data-mutated": view && (verdict === "unknown" ? verdict : verdict === "changed"),
    "data-upcast": view && view.actualClass !== undefined,
    "data-runs": view?.runs,
  };
}

function StepCode({ text, name }: Step): ReactNode {
  const split = name && text.includes(name) ? text.indexOf(name) + name.length : name ? 0 : text.length;
  return (
    <>
      <span className="step-name">{text.slice(0, split)}</span>
      {text.slice(split)}
    </>
  );
}

interface Props {
  step: Step;
  before?: Step;
  view?: StepView;
  usedNames: string[];
  wasCut: boolean;
  /** Absent in a lesson's figure, where rows cannot be selected. */
  selection?: { isSelected: boolean; isTabStop: boolean; select(): void; details: ReactNode };
}

export function StepRow({ step, before, view, usedNames, wasCut, selection }: Props): ReactNode {
  const node = nodeOf(step, view);
  const isSelected = selection?.isSelected ?? false;
  const tabIndex = selection && !isSelected ? -1 : undefined;
  const { stages } = step;

  return (
    <li
      className="step"
      data-node={node}
      data-colour={view?.objectNumber === undefined ? undefined : view.objectNumber % RAIL_COLOURS}
      data-selected={isSelected || undefined}
      {...(before && attributesOf(step, view))}
    >
      <span className="step-node" aria-hidden>
        {node === "other" && objectLetter(view?.objectNumber ?? 0)}
        {node === "fault" && "✕"}
      </span>
      {selection ? (
        <button
          className="step-code"
          aria-current={isSelected}
          tabIndex={selection.isTabStop ? 0 : -1}
          onClick={selection.select}
        >
          <StepCode {...step} />
        </button>
      ) : (
        <span className="step-code">
          <StepCode {...step} />
        </span>
      )}
      {step.untyped ? (
        <span className="step-type" data-unchanged>
          no type
        </span>
      ) : (
        <TypeText type={step.type} before={step.awaitedReceiver ?? before?.type} tabIndex={tabIndex} />
      )}
      {view && <StepResult view={view} isHead={!before} wasCut={wasCut} tabIndex={tabIndex} />}

      <div className="step-notes">
        {stages.length > 0 && (
          <ol className="stages">
            {stages.map(({ text, type }, index) => (
              <li key={index} data-testid="stage" data-type={type}>
                <code>{text}</code>
                <TypeText
                  type={type}
                  before={(index ? stages[index - 1] : before)?.type}
                  tabIndex={tabIndex}
                />
              </li>
            ))}
          </ol>
        )}
        {step.awaitedReceiver && (
          <p className="step-note">
            Applied after <code>await</code>, to <code>{abbreviate(step.awaitedReceiver, 60)}</code>
          </p>
        )}
        {step.written && <p className="step-note">Written to, so it has no value of its own.</p>}
        {view?.mutation && <MutationNote mutation={view.mutation} isSelected={isSelected} />}
        {view?.differences && <ChangeNote tag="differs" changes={view.differences} />}
        {view?.actualClass && (
          <p className="step-note step-upcast">
            The type says <code>{step.className}</code>, but the object is really a{" "}
            <code>{view.actualClass}</code>.
          </p>
        )}
        <MemberDelta gained={step.gained} lost={step.lost} used={usedNames} showsAll={isSelected} />
        {step.errors.map((message, index) => (
          <p key={index} className="step-note step-error">
            <strong>Error</strong> {message}
          </p>
        ))}
        {step.warnings.map((warning) => (
          <p key={warning.index} className="step-note step-warning">
            <strong>Warning ({warning.rule})</strong> <InlineCode text={warning.message} />{" "}
            {selection && <PitfallActions {...warning} tabIndex={tabIndex} />}
          </p>
        ))}
        {isSelected && selection?.details}
      </div>
    </li>
  );
}
