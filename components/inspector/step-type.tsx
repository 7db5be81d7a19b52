import type { ReactNode } from "react";
import type { Step } from "@/lib/model/chain";
import { TypeText } from "./type-text";

/** A library's type that is longer says less than the type that it stands for. */
const LIBRARY_TYPE_ON_ROW = 28;

/** The type on a step's row. */
export function StepType({ step, before }: { step: Step; before?: Step }): ReactNode {
  const { type, untyped, awaitedReceiver, meanings } = step;
  const [meaning, earlier] = [meanings?.[0], before?.meanings?.[0]];
  return (
    <>
      {meaning && !untyped && type.length > LIBRARY_TYPE_ON_ROW ? (
        <TypeText label={meaning.label} type={meaning} before={earlier} />
      ) : (
        <TypeText type={step} before={awaitedReceiver ?? before} untyped={untyped} />
      )}
      {meanings && (
        <span hidden data-testid={before && "link-meaning"}>
          {meanings.map((one, at) => (at ? `, ${one.label} ${one.type}` : one.type))}
        </span>
      )}
    </>
  );
}
