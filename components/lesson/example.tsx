"use client";

import type { MouseEvent, ReactNode } from "react";
import { ChainView } from "@/components/inspector/chain-view";
import { InlineCode } from "@/components/inspector/inline-code";
import { WIDE_SCREEN } from "@/components/site/use-media";
import { figureChains, looseFaults } from "@/lib/model/figure";
import { useLesson } from "./lesson-context";
import { OpenButton, useIsOpen } from "./open-button";
import { PrintedOutput } from "./printed-output";
import { StaticCode } from "./static-code";

export function Example({ file }: { file: string }): ReactNode {
  const { lesson, open } = useLesson();
  const isOpen = useIsOpen(file);
  const example = lesson.examples.find((candidate) => candidate.file === file);
  if (!example) throw new Error(`The lesson ${lesson.slug} has no example named ${file}.`);
  const { title, source, analysis, run } = example;
  const chains = figureChains(source, analysis.chains);
  const faults = looseFaults(analysis, chains);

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
        <div className="inspector">
          {chains.map((chain) => (
            <ChainView key={chain.id} chain={chain} trace={run?.trace[chain.id]} />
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
