import { Fragment, type ReactNode } from "react";
import type { Change, Mutation } from "@/lib/model/protocol";
import type { StepView } from "@/lib/model/step-view";
import { ValueTree } from "./value-tree";

export const objectLetter = (number: number): string => String.fromCharCode(65 + (number % 26));

function tagOf(
  { outcome, identity, returnsEarlier, objectNumber = 0 }: StepView,
  wasCut: boolean,
): string | undefined {
  if (outcome === "unreached") return wasCut ? "not reached before the stop" : "not reached";
  if (outcome === "skipped") return "skipped by ?.";
  if (outcome === "threw") return "threw";
  if (returnsEarlier) return `back to ${objectLetter(objectNumber)}`;
  return identity && { same: "same object", other: "other object", primitive: undefined }[identity];
}

interface Props {
  view: StepView;
  isHead: boolean;
  /** The program was stopped before its end. */
  wasCut: boolean;
  tabIndex?: number;
}

/** What came out of a step. */
export function StepResult({ view, isHead, wasCut, tabIndex }: Props): ReactNode {
  const tag = isHead && view.outcome === "returned" ? undefined : tagOf(view, wasCut);
  return (
    <div className="step-result">
      {tag && <span className="step-tag">{tag}</span>}
      {view.value && (
        <ValueTree value={view.value} testId={isHead ? undefined : "link-value"} tabIndex={tabIndex} />
      )}
    </div>
  );
}

/** What a step did to its receiver. */
export function MutationNote({
  mutation: { verdict, changes },
  isSelected,
}: {
  mutation: Mutation;
  isSelected: boolean;
}): ReactNode {
  if (verdict === "unknown") {
    return (
      <p className="step-note">
        May have changed its receiver, which is too large or too private to compare.
      </p>
    );
  }
  if (verdict === "unchanged")
    return isSelected && <p className="step-note">No change seen in its receiver.</p>;
  return <ChangeNote tag="changed" changes={changes} />;
}

export function ChangeNote({ tag, changes }: { tag: "changed" | "differs"; changes: Change[] }): ReactNode {
  if (changes.length === 0) return null;
  return (
    <p className="step-note step-changes" data-tag={tag}>
      <span className="step-tag">{tag}</span>{" "}
      {changes.map(({ path, before, after }, index) => (
        <Fragment key={index}>
          {index > 0 && " · "}
          <code>
            {path && `${path}: `}
            {before} → <strong>{after}</strong>
          </code>
        </Fragment>
      ))}
    </p>
  );
}
