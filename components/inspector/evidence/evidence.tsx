import type { ReactNode } from "react";
import type { Step } from "@/lib/model/chain";
import type { Passage } from "@/lib/model/evidence";
import { flowOfRecords } from "@/lib/present/item-table";
import { settlementOf } from "@/lib/present/step-summary";
import type { StepView } from "@/lib/present/step-view";
import { shortName } from "@/lib/present/short-name";
import { Calls } from "./calls";
import { Items } from "./items";
import type { Lane } from "./lane";
import { Marbles } from "./marbles";
import { PromiseOrder } from "./promise-order";
import { PullOrder } from "./pull-order";
import "./evidence.css";

interface Props {
  steps: Step[];
  views: StepView[];
  index: number;
}

/** The links and stages of the chain through which items of this kind passed. */
function lanesOf({ steps, views, index }: Props, kind: Passage["kind"]): Lane[] {
  return steps.flatMap((step, at) => {
    const lane = (name: string, passage: Passage | undefined): Lane[] =>
      passage?.kind === kind ? [{ name, passage, isCurrent: at === index }] : [];
    const stages = step.stages.flatMap(({ text }, stage) => lane(text, views[at].stageViews[stage].passage));
    return stages.length > 0 ? stages : lane(shortName(step), views[at].passage);
  });
}

/** Chooses the drawings that suit what the step did. */
export function Evidence(props: Props): ReactNode {
  const { steps, views, index } = props;
  const { name, stages } = steps[index];
  const resolved = settlementOf(views[index])?.value;
  const flow = views[index].flow?.after ? views[index].flow : resolved && flowOfRecords(resolved);
  const { callbacks = [], stageViews } = views[index];
  // A link that consumes an iterator or a stream is explained by what led up to it.
  const near = [views[index], views[index - 1], ...stageViews, ...(views[index - 1]?.stageViews ?? [])];
  const touches = (kind: Passage["kind"]): boolean => near.some((view) => view?.passage?.kind === kind);
  const hasItems = flow?.after !== undefined;
  const hasDrawing = hasItems || touches("iterator") || touches("stream");

  return (
    <>
      {touches("iterator") && <PullOrder lanes={lanesOf(props, "iterator")} />}
      {touches("stream") && <Marbles lanes={lanesOf(props, "stream")} />}
      <PromiseOrder views={views} index={index} />
      {hasItems && <Items flow={flow} />}
      {stages.length === 0 && <Calls method={name} logs={callbacks} startsOpen={!hasDrawing} />}
      {stages.map(({ text }, at) => (
        <Calls key={at} method="" stage={text} logs={stageViews[at].callbacks ?? []} startsOpen={false} />
      ))}
    </>
  );
}
