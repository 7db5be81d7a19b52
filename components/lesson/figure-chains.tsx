import type { ReactNode } from "react";
import { ChainView } from "@/components/inspector/chain-view";
import { TimelineContext } from "@/components/inspector/evidence/timeline-context";
import { InlineCode } from "@/components/inspector/inline-code";
import { moveAmongRows } from "@/components/inspector/row-keys";
import { TypeExplanationView } from "@/components/inspector/type-explanation";
import { addressKey, type StepAddress } from "@/lib/model/locate";
import { figureChains, type FigureChoices, looseFaults, openStepOf, readLines } from "@/lib/present/figure";
import type { PrebuiltCode } from "@/lib/model/lesson";
import { numberObjects } from "@/lib/present/object-letters";
import { timelineOf } from "@/lib/present/timeline";
import "@/components/inspector/inspector.css";
import "@/components/inspector/notes.css";
import "./figure-chains.css";

/** A figure's chains, and the faults on its lines that none of them shows. */
export function FigureChains({
  example,
  choices,
}: {
  example: PrebuiltCode;
  choices: FigureChoices;
}): ReactNode {
  const { source, analysis, run, explanations } = example;
  const chains = figureChains(source, analysis.chains, choices);
  const lines = choices.lines ? readLines(choices.lines) : undefined;
  const faults = looseFaults(analysis, chains).filter(({ line }) => !lines || lines.includes(line));
  const numbers = numberObjects(analysis.chains, run?.trace ?? {});
  const opened = openStepOf(chains, choices);
  function explain(address: StepAddress): ReactNode {
    const explanation = explanations?.[addressKey(address)];
    return explanation && <TypeExplanationView explanation={explanation} />;
  }
  if (chains.length + faults.length === 0) return null;
  return (
    <div className="inspector" onKeyDown={moveAmongRows}>
      <TimelineContext value={run && timelineOf(analysis.chains, run)}>
        {chains.map((chain) => (
          <ChainView
            key={chain.id}
            chain={chain}
            trace={run?.trace[chain.id]}
            numbers={numbers}
            explain={explain}
            opened={chain === opened?.chain ? opened : undefined}
          />
        ))}
      </TimelineContext>
      {faults.map(({ kind, line, message, rule }, index) => (
        <p key={index} className={`step-note step-${kind}`}>
          <strong>
            {kind === "error" ? "Error" : `Warning (${rule})`} on line {line}
          </strong>{" "}
          {kind === "error" ? message : <InlineCode text={message} />}
        </p>
      ))}
    </div>
  );
}
