"use client";

import type { ReactNode, SyntheticEvent } from "react";
import { WIDE_SCREEN } from "@/components/site/use-media";
import { useStored } from "@/components/site/use-stored";
import { store as records } from "@/lib/page/storage/browser-store";
import { type FigureChoices, readLines } from "@/lib/present/figure";
import { FigureChains } from "./figure-chains";
import { docIdOf, useExample, useLesson } from "./lesson-context";
import { OpenButton, useIsOpen } from "./open-button";
import { PredictionView, usePrediction } from "./prediction";
import { PrintedOutput } from "./printed-output";
import { StaticCode } from "./static-code";
import "@/components/ui/button.css";
import "@/components/ui/text.css";
import "./example.css";

interface Props extends FigureChoices {
  file: string;
  title: string;
  output?: "none";
  /** The question. The build puts it, with the answer from the run, in the example's data. */
  predict?: string;
  /** An explanation, which a prediction keeps hidden. */
  children?: ReactNode;
}

export function Example({ file, title, output, predict, children, ...choices }: Props): ReactNode {
  const { lesson, follow } = useLesson();
  const isOpen = useIsOpen(file, choices.lines);
  const isEdited = useStored(() => !!records.read("draft", docIdOf(lesson, file)), false);
  const example = useExample(file);
  const prediction = predict ? example.prediction : undefined;
  const isAsking = !usePrediction(file) && prediction !== undefined;

  function showCode({ target }: SyntheticEvent): void {
    const isChoice = (target as Element).closest("figcaption button");
    if (!isOpen && !isChoice && matchMedia(WIDE_SCREEN).matches) follow(file, choices.lines);
  }

  const results = (
    <>
      <FigureChains example={example} choices={choices} />
      {output !== "none" && <PrintedOutput entries={example.run?.entries ?? []} />}
      {children && <div className="explanation">{children}</div>}
    </>
  );
  return (
    <figure
      className="example"
      data-file={file}
      data-lines={choices.lines}
      data-in-editor={!isEdited || undefined}
      data-open={isOpen || undefined}
      data-concealed={isAsking || undefined}
      onClick={showCode}
      onFocus={showCode}
    >
      <figcaption>
        {title}
        {choices.lines && (
          <span className="figure-lines">
            {/\D/.test(choices.lines) ? "lines" : "line"} {choices.lines.replaceAll("-", "–")}
          </span>
        )}
        <OpenButton name={file} lines={choices.lines} className="btn quiet small">
          Open in editor<span className="visually-hidden">: {title}</span>
        </OpenButton>
      </figcaption>
      <StaticCode
        {...example}
        only={choices.lines ? readLines(choices.lines) : undefined}
        label={title}
        isNumbered
      />
      {prediction ? (
        <PredictionView {...prediction} file={file}>
          {results}
        </PredictionView>
      ) : (
        results
      )}
    </figure>
  );
}

/** A few lines of an example, and nothing else. */
export function Quote({ file, lines }: { file: string; lines: string }): ReactNode {
  const example = useExample(file);
  return (
    <div className="example quote">
      <StaticCode
        lines={example.lines}
        only={readLines(lines)}
        label={`Lines ${lines} of ${example.title}`}
        isNumbered
      />
    </div>
  );
}
