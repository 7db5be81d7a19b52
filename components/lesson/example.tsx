"use client";

import type { MouseEvent, ReactNode } from "react";
import { ChainView } from "@/components/inspector/chain-view";
import { InlineCode } from "@/components/inspector/inline-code";
import { moveAmongRows } from "@/components/inspector/row-keys";
import { WIDE_SCREEN } from "@/components/site/use-media";
import type { Step } from "@/lib/model/chain";
import { figureChains, looseFaults } from "@/lib/model/figure";
import { numberObjects } from "@/lib/model/object-letters";
import { useLesson } from "./lesson-context";
import { OpenButton, useIsOpen } from "./open-button";
import { PrintedOutput } from "./printed-output";
import { StaticCode } from "./static-code";

interface Props {
  file: string;
  /** The name of a link whose evidence is open from the start: the last of that name in the figure. */
  show?: string;
}

export function Example({ file, show }: Props): ReactNode {
  const { lesson, open } = useLesson();
  const isOpen = useIsOpen(file);
  const example = lesson.examples.find((candidate) => candidate.file === file);
  if (!example) throw new Error(`The lesson ${lesson.slug} has no example named ${file}.`);
  const { title, source, analysis, run } = example;
  const chains = figureChains(source, analysis.chains);
  const faults = looseFaults(analysis, chains);
  const numbers = numberObjects(analysis.chains, run?.trace ?? {});
  const isShown = ({ name }: Step): boolean => name === show;
  const opened = chains.findLast(({ steps }) => steps.some(isShown));
  if (show !== undefined && !opened) throw new Error(`The figure of ${file} has no link named ${show}.`);

  function openOnClick({ target }: MouseEvent): void {
    const isSelecting = getSelection()?.isCollapsed === false;
    if ((target as Element).closest(".listing") && !isSelecting && matchMedia(WIDE_SCREEN).matches)
      open(file);
  }

  return (
    <figure className="example" data-open={isOpen || undefined} onClick={openOnClick}>
      <figcaption>
        {title}
        <OpenButton name={file} className="btn quiet small">
          Open in editor<span className="visually-hidden">: {title}</span>
        </OpenButton>
      </figcaption>
      <StaticCode {...example} label={title} isNumbered />
      {chains.length + faults.length > 0 && (
        <div className="inspector" onKeyDown={moveAmongRows}>
          {chains.map((chain) => (
            <ChainView
              key={chain.id}
              chain={chain}
              trace={run?.trace[chain.id]}
              numbers={numbers}
              openStep={chain === opened ? chain.steps.findLastIndex(isShown) : undefined}
            />
          ))}
          {faults.map(({ kind, line, message, rule }, index) => (
            <p key={index} className={`step-note step-${kind}`}>
              <strong>
                {kind === "error" ? "Error" : `Warning (${rule})`} on line {line}
              </strong>{" "}
              {kind === "error" ? message : <InlineCode text={message} />}
            </p>
          ))}
        </div>
      )}
      <PrintedOutput entries={run?.entries ?? []} />
    </figure>
  );
}
