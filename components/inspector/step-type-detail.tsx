import { Fragment, type ReactNode, useMemo } from "react";
import type { Step } from "@/lib/model/chain";
import { diffTypes } from "@/lib/present/types/type-diff";
import { MemberDelta } from "./member-delta";
import { TypeParts } from "./type-text";
import "./notes.css";
import "./step-detail.css";

/** Longer types scroll, so they need a tab stop. */
const TYPE_WITHOUT_SCROLLING = 200;

function WholeType({ type, before }: { type: string; before?: string }): ReactNode {
  const parts = useMemo(
    () =>
      before === undefined || before === type ? [{ text: type, isNew: false }] : diffTypes(before, type),
    [before, type],
  );
  return (
    <dd className="whole-type" tabIndex={type.length > TYPE_WITHOUT_SCROLLING ? 0 : undefined}>
      <TypeParts parts={parts} />
    </dd>
  );
}

interface Props {
  step: Step;
  before?: Step;
  /** The place of the selected stage, if it is a stage that is explained. */
  stage?: number;
  explanation: ReactNode;
}

/** A step's whole type, and why it has it. */
export function StepTypeDetail({ step, before, stage, explanation }: Props): ReactNode {
  const staged = stage === undefined ? undefined : step.stages.at(stage);
  const { type, untyped } = staged ?? step;
  const isRejected = !staged && step.rejected;
  const isOwn = !staged && !untyped && !isRejected;
  const earlier = before?.rejected ? undefined : before;
  return (
    <>
      {!isRejected && (
        <dl className="step-whole">
          {staged && (
            <>
              <dt>Stage</dt>
              <dd className="whole-stage">{staged.text}</dd>
            </>
          )}
          <dt>Gives</dt>
          {untyped ? (
            <dd className="step-note">None, because of an error here or earlier in the chain.</dd>
          ) : (
            <WholeType type={type} before={isOwn ? (step.awaitedReceiver ?? earlier)?.type : undefined} />
          )}
          {isOwn &&
            step.meanings?.map((meaning, at) => (
              <Fragment key={meaning.label}>
                <dt className="capitalised">{meaning.label}</dt>
                <WholeType type={meaning.type} before={earlier?.meanings?.[at]?.type} />
              </Fragment>
            ))}
        </dl>
      )}
      {explanation}
      {isOwn && earlier && <MemberDelta gained={step.gained} lost={step.lost} />}
    </>
  );
}
