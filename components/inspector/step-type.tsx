import type { ReactNode } from "react";
import type { Step } from "@/lib/model/chain";
import { TypeText } from "./type-text";

/** The type on a step's row. */
export function StepType({ step, before }: { step: Step; before?: Step }): ReactNode {
  const { meanings } = step;
  return (
    <>
      <TypeText type={step} before={before} />
      {meanings && (
        <span hidden data-testid={before && "link-meaning"}>
          {meanings.map((one, at) => (at ? `, ${one.label} ${one.type}` : one.type))}
        </span>
      )}
    </>
  );
}
