import { Fragment, type ReactNode, useMemo, useState } from "react";
import type { Step } from "@/lib/model/chain";
import type { Mutation } from "@/lib/model/protocol";
import type { StepView } from "@/lib/present/step-view";
import { diffTypes } from "@/lib/present/types/type-diff";
import { Evidence } from "./evidence/evidence";
import type { Snapshot } from "@/lib/model/snapshot";
import { LensText } from "./lens-text";
import { MemberDelta } from "./member-delta";
import { TypeParts } from "./type-text";
import { ValueTree } from "./value-tree";
import "@/components/ui/button.css";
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

/** A library's internals, for the reader who asks. */
function RawObject({ value }: { value: Snapshot }): ReactNode {
  const [isShown, setShown] = useState(false);
  return (
    <>
      <dt>Object</dt>
      <dd>
        {isShown ? (
          <ValueTree value={value} startsOpen />
        ) : (
          <button className="text-button" onClick={() => setShown(true)}>
            Show its fields
          </button>
        )}
      </dd>
    </>
  );
}

function receiverNote({ verdict, isIterator }: Mutation): string | undefined {
  if (isIterator || verdict === "changed") return undefined;
  return verdict === "unknown"
    ? "May have changed its receiver, which is too large or too private to compare."
    : "No change seen in its receiver.";
}

interface Props {
  steps: Step[];
  views?: StepView[];
  index: number;
  children?: ReactNode;
}

/** What the selected step opens into: its evidence, then its whole type and value. */
export function StepDetail({ steps, views, index, children }: Props): ReactNode {
  const step = steps[index];
  const view = step.written ? undefined : views?.[index];
  const note = view?.mutation && !views?.[index - 1]?.passage && receiverNote(view.mutation);
  return (
    <div className="step-detail" data-testid="link-detail" data-name={step.name} data-line={step.line}>
      {view && views && <Evidence steps={steps.slice(0, views.length)} views={views} index={index} />}
      <dl className="step-whole">
        <dt>Type</dt>
        {step.untyped ? (
          <dd className="step-note">None, because of an error here or earlier in the chain.</dd>
        ) : (
          <WholeType type={step.type} before={(step.awaitedReceiver ?? steps[index - 1])?.type} />
        )}
        {step.meanings?.map(({ label, type }, at) => (
          <Fragment key={label}>
            <dt className="capitalised">{label}</dt>
            <WholeType type={type} before={steps[index - 1]?.meanings?.[at]?.type} />
          </Fragment>
        ))}
        {view?.value && (
          <>
            <dt>{view.outcome === "threw" ? "Error" : "Value"}</dt>
            <dd>
              {view.raw ? (
                <LensText value={view.value} before={view.lensBefore} isWhole />
              ) : (
                <ValueTree value={view.value} />
              )}
            </dd>
          </>
        )}
        {view?.raw && <RawObject value={view.raw} />}
      </dl>
      <MemberDelta gained={step.gained} lost={step.lost} />
      {(note || children) && (
        <div className="step-footer">
          {note && <span>{note}</span>}
          {children}
        </div>
      )}
    </div>
  );
}
