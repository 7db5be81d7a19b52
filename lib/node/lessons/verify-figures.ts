import { figureChains, openStepOf, readLines } from "@/lib/present/figure";
import type { Chain } from "@/lib/model/chain";
import type { Example, PrebuiltCode } from "@/lib/model/lesson";
import { messageOf } from "@/lib/model/text";
import { filesUsedBy } from "./verify-outline";
import type { Outline } from "./outline";
import { predictionOf } from "./prediction";

export type Figures = Pick<Example, "prediction" | "focus"> & { faults: string[]; shown: Chain[] };

/** Holds every figure and quote of one example against its analysis and its run. */
export function verifyFigures(outline: Outline, file: string, example: Omit<PrebuiltCode, "lines">): Figures {
  const { source, analysis } = example;
  const figures: Figures = { faults: [], shown: [] };
  if (file === filesUsedBy(outline, "Example")[0] && analysis.chains.every(({ incidental }) => incidental))
    figures.faults.push("A lesson opens on its first example, so that example needs a chain.");

  const uses = outline.components.filter(({ props }) => props.file === file);
  for (const [at, { name, props }] of uses.entries()) {
    try {
      const last = Math.max(0, ...(props.lines ? readLines(props.lines) : []));
      if (last > source.trimEnd().split("\n").length) throw new Error(`It has no line ${last}.`);
      if (name !== "Example") continue;
      const chains = figureChains(source, analysis.chains, props);
      figures.shown.push(...chains);
      const chain = openStepOf(chains, props)?.chain ?? chains.at(0);
      figures.focus ??= chain && { start: chain.start, end: chain.end };
      if (props.predict && uses.slice(0, at).some((use) => use.name === "Example"))
        throw new Error("Only an example's first figure can ask for a prediction.");
      figures.prediction ??= predictionOf(example, props);
    } catch (error) {
      figures.faults.push(messageOf(error));
    }
  }
  return figures;
}
