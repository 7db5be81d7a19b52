import type { ReactNode } from "react";
import { PitfallActions } from "@/components/workbench/pitfall-actions";
import type { Step } from "@/lib/model/chain";
import { abbreviate } from "@/lib/model/text";
import { broughtWords } from "@/lib/present/origin-words";
import type { StepView } from "@/lib/present/step-view";
import { InlineCode } from "./inline-code";
import "./notes.css";

interface Props {
  step: Step;
  view?: StepView;
  isSelected: boolean;
  /** False in a lesson's figure, which has no editor to fix. */
  offersFixes: boolean;
}

/** The lines under a row that stay in sight while it is closed. */
export function StepNotes({ step, view, isSelected, offersFixes }: Props): ReactNode {
  return (
    <>
      {step.awaitedReceiver && (
        <p className="step-note">
          Applied after <code>await</code>, to <code>{abbreviate(step.awaitedReceiver.type, 60)}</code>
        </p>
      )}
      {step.written && <p className="step-note">Written to, so it has no value of its own.</p>}
      {view?.actualClass && (
        <p className="step-note step-upcast">
          The type says <code>{step.className}</code>, but the object is really a{" "}
          <code>{view.actualClass}</code>.
        </p>
      )}
      {[step, ...step.stages].map((source, place) =>
        source.brought?.map((brought) => (
          <p key={`${place} ${brought.what}`} className="step-note step-origin">
            <strong>Origin</strong>{" "}
            {source === step ? (
              `This ${step.name ? "link" : "head"}`
            ) : (
              <code>{abbreviate(source.text, 40)}</code>
            )}{" "}
            <InlineCode text={broughtWords(brought)} />
          </p>
        )),
      )}
      {step.errors.map((message, index) => (
        <p key={index} className="step-note step-error">
          <strong>Error</strong>{" "}
          {/* The detail lists each overload's refusal, and the compiler's message numbers them another way. */}
          {isSelected && step.rejected
            ? message.replace(/^(No overload matches this call\.)\n.*/s, "$1")
            : message}
        </p>
      ))}
      {step.warnings.map((warning) => (
        <p key={warning.index} className="step-note step-warning">
          <strong>Warning ({warning.rule})</strong> <InlineCode text={warning.message} />{" "}
          {offersFixes && <PitfallActions {...warning} tabIndex={isSelected ? undefined : -1} />}
        </p>
      ))}
    </>
  );
}
