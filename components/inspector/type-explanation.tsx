import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Binding, Declaration, Overload, TypeExplanation } from "@/lib/model/explanation";
import { bindingWords, overloadWords, REMARKS, splitBindings } from "@/lib/present/explanation-words";
import { plural } from "@/lib/model/text";
import { InlineCode } from "./inline-code";
import "./notes.css";
import "./type-explanation.css";

/** Longer code scrolls, so it needs a tab stop. */
const WITHOUT_SCROLLING = 200;
const OPEN_REFUSALS = 3;

const scrolling = (text: string): { tabIndex?: 0 } =>
  text.length > WITHOUT_SCROLLING ? { tabIndex: 0 } : {};

function Fold({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details className="why-fold">
      <summary>
        <ChevronRight /> {title}
      </summary>
      {children}
    </details>
  );
}

/** The names of the type parameters stand out, so that the eye finds them again in the list below. */
function Signature({ text, names, hook }: { text: string; names: string[]; hook?: string }): ReactNode {
  return (
    <code className="why-code" data-testid={hook && "signature"} data-overload={hook} {...scrolling(text)}>
      {text
        .split(/("[^"]*"|'[^']*'|[\p{ID_Continue}$]+)/u)
        .map((word, at) => (names.includes(word) ? <var key={at}>{word}</var> : word))}
    </code>
  );
}

function Bindings({ bindings }: { bindings: Binding[] }): ReactNode {
  if (bindings.length === 0) return null;
  return (
    <ul className="why-bindings">
      {bindings.map((binding, at) => (
        <li key={at} data-testid="type-binding" data-name={binding.name} data-type={binding.type}>
          <code {...scrolling(binding.type)}>
            <var>{binding.name}</var> = {binding.type}
          </code>{" "}
          <span className="row-words" data-fell-back={binding.source.kind === "fallback" || undefined}>
            <InlineCode text={bindingWords(binding)} />
          </span>
        </li>
      ))}
    </ul>
  );
}

function Overloads({
  overloads,
  isNumbered,
  hook,
}: {
  overloads: Overload[];
  isNumbered: boolean;
  hook?: string;
}): ReactNode {
  return overloads.map(({ number, text, refusal }, at) => (
    <div key={number} className="why-overload">
      {isNumbered && <span className="row-words">Overload {number}</span>}
      <Signature text={text} names={[]} hook={at === 0 ? hook : undefined} />
      {refusal && (
        <p className="why-refusal">
          {refusal.argument && (
            <strong>
              Refuses argument {refusal.argument.number}, <code>{refusal.argument.text}</code>
              {"\n"}
            </strong>
          )}
          {refusal.given && (
            <>
              It gives the callback <code>{refusal.given}</code>.{"\n"}
            </>
          )}
          {refusal.message}
        </p>
      )}
    </div>
  ));
}

function DeclarationView({ text, owner, place, lineLink }: Declaration & Pick<Props, "lineLink">): ReactNode {
  const where = typeof place === "number" ? (lineLink?.(place) ?? `line ${place}`) : place;
  return (
    <Fold title="Declaration">
      <p className="step-note">
        In{" "}
        {owner && (
          <>
            <code>{owner}</code>,{" "}
          </>
        )}
        {where ?? "the standard library"}
      </p>
      <code className="why-code" {...scrolling(text)}>
        {text}
      </code>
    </Fold>
  );
}

interface Props {
  explanation: TypeExplanation;
  /** Absent in a figure, which has no editor to go to. */
  lineLink?(line: number): ReactNode;
}

/** Why a step has its type: the signature that gave it, and the value of each type parameter. */
export function TypeExplanationView({ explanation, lineLink }: Props): ReactNode {
  const { overloads, chosen, bindings, expected, narrowedFrom, remarks, declaration } = explanation;
  const heading = overloadWords(explanation);
  const signature = overloads.find(({ number }) => number === chosen);
  const refused = chosen ? [] : overloads.slice(0, OPEN_REFUSALS);
  const others = overloads.filter((one) => one !== signature && !refused.includes(one));
  const { used, unused } = splitBindings(bindings, (signature ?? refused.at(0))?.text ?? "");

  return (
    <div className="why">
      {heading && <p className="why-heading">{heading}</p>}
      {signature && (
        <Signature
          text={signature.text}
          names={bindings.map(({ name }) => name)}
          hook={`${chosen}/${overloads.length}`}
        />
      )}
      <Overloads overloads={refused} isNumbered={overloads.length > 1} hook="none" />
      <Bindings bindings={used} />
      {expected && (
        <p className="why-expected" data-testid="expected-type" data-type={expected}>
          The code around it expects <code {...scrolling(expected)}>{expected}</code>
        </p>
      )}
      {narrowedFrom && (
        <p className="step-note">
          It is declared as <code>{narrowedFrom}</code>, and the code before this line narrows it.
        </p>
      )}
      {remarks.map((remark) => (
        <p key={remark} className="step-note">
          <InlineCode text={REMARKS[remark]} />
        </p>
      ))}
      <div className="why-folds">
        {unused.length > 0 && (
          <Fold title={`${plural(unused.length, "type parameter")} that it does not name`}>
            <Bindings bindings={unused} />
          </Fold>
        )}
        {others.length > 0 && (
          <Fold title={others.length > 1 ? `The other ${others.length} overloads` : "The other overload"}>
            <Overloads overloads={others} isNumbered />
          </Fold>
        )}
        {declaration && <DeclarationView {...declaration} lineLink={lineLink} />}
      </div>
    </div>
  );
}
