import { Fragment, type ReactNode } from "react";
import { objectLetter } from "@/lib/present/object-letters";
import type { Change } from "@/lib/model/protocol";
import { summarise } from "@/lib/present/step-summary";
import type { StepView } from "@/lib/present/step-view";
import { plural } from "@/lib/model/text";
import { LENS_ON_ROW, LensText } from "./lens-text";
import { RowValue } from "./row-value";
import "./notes.css";
import "./step-facts.css";

function tagOf({ outcome, identity, returnsEarlier, objectNumber = 0 }: StepView): string | undefined {
  if (outcome === "unreached") return "not reached";
  if (outcome === "running") return "still running";
  if (outcome === "skipped") return "skipped by ?.";
  if (outcome === "threw") return "threw";
  if (returnsEarlier) return `back to ${objectLetter(objectNumber)}`;
  return identity === "same" ? "same object" : undefined;
}

function Changes({ tag, changes }: { tag: "changed" | "differs"; changes: Change[] }): ReactNode {
  return (
    <span className="step-changes" data-tag={tag}>
      <span className="row-words">{changes[0]?.summary && !changes[0].path ? `${tag}:` : tag} </span>
      {changes.map(({ path, before, after, summary }, index) => (
        <Fragment key={index}>
          {index > 0 && " · "}
          <code>
            {path && `${path}: `}
            {summary === undefined && `${before} → `}
            <strong>{summary ?? after}</strong>
          </code>
        </Fragment>
      ))}
    </span>
  );
}

interface Props {
  name: string;
  view: StepView;
  isHead: boolean;
}

/** What happened at a step. */
export function StepResult({ name, view, isHead }: Props): ReactNode {
  const { identity, mutation, differences, stageViews } = view;
  const tag = isHead && view.outcome === "returned" ? undefined : tagOf(view);
  const changed = mutation?.verdict === "changed" && mutation.changes.length > 0 && (
    <Changes tag="changed" changes={mutation.changes} />
  );
  // What leaves a pipe is what left its last stage.
  const facts = { ...view, passage: view.passage ?? stageViews.at(-1)?.passage };
  const lens =
    !facts.passage && view.outcome === "returned" && view.value?.kind === "lens" ? view.value : undefined;
  if (lens) {
    const isLong = lens.text.length > LENS_ON_ROW;
    const isRepeated = isLong && lens.text === view.lensBefore && !lens.isAlert;
    const text = !isRepeated && <LensText value={lens} before={view.lensBefore} />;
    return (
      <>
        <div className="step-result">
          {tag && <span className="step-tag">{tag}</span>}
          {identity === "same" ? changed && <Changes tag="changed" changes={[]} /> : changed}
          {view.count !== undefined && <span className="row-words">{plural(view.count, "element")} </span>}
          {isRepeated && !changed && <span className="row-words">looks the same </span>}
          {!isLong && text}
          <span hidden data-testid={isHead ? undefined : "link-value"}>
            {lens.text}
          </span>
        </div>
        {isLong && text}
      </>
    );
  }
  // The fields of a promise, an iterator or a stream are not what differs about it.
  const isPlain = summarise(name, facts).shown === view.value;
  const differs = isPlain && !!differences?.length && <Changes tag="differs" changes={differences} />;
  return (
    <div className="step-result">
      {tag && <span className="step-tag">{tag}</span>}
      <RowValue
        name={name}
        facts={facts}
        testId={isHead ? undefined : "link-value"}
        instead={identity === "same" ? changed : differs}
      />
      {identity !== "same" && changed}
    </div>
  );
}
