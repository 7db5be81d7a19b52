import type { ReactNode } from "react";
import { preview } from "@/lib/model/snapshot";
import { type StepFacts, summarise, valueText } from "@/lib/present/step-summary";
import "./notes.css";
import "./row-value.css";
import "./value-colours.css";

interface Props {
  /** The link's member name. */
  name: string;
  facts: StepFacts;
  testId?: "link-value" | "stage-value";
  /** Stands in place of the value, such as what the link changed. */
  instead?: ReactNode;
}

/** The value on a link's or a stage's row. The hook has its text even where words stand in its place. */
export function RowValue({ name, facts, testId, instead }: Props): ReactNode {
  const text = valueText(facts);
  const { words, shown, isAlert } = instead ? {} : summarise(name, facts);
  const shownText = shown && preview(shown, 240);
  const isAsItIs = shownText !== undefined && shownText === text;
  return (
    <>
      {instead}
      {words && (
        <span className="row-words" data-alert={isAlert || undefined}>
          {words}{" "}
        </span>
      )}
      {shown && (
        <span className="row-value" data-kind={shown.kind} data-testid={isAsItIs ? testId : undefined}>
          {shownText}
        </span>
      )}
      {!isAsItIs && text !== undefined && testId && (
        <span hidden data-testid={testId}>
          {text}
        </span>
      )}
    </>
  );
}
