// Presses `Make it run` on chains of projects that are installed on this computer, and counts those that get a value.
// It runs parts of their code with no sandbox. Usage: npm run survey:projects -- <chains a project> <source folder>…
import fs from "node:fs";
import path from "node:path";
import { OpenedInNode } from "@/lib/cli/testing/press-in-project";
import { findChains, isListed } from "@/lib/compiler/chains/find-chains";
import { lineAt } from "@/lib/compiler/chains/positions";
import { parse } from "@/lib/compiler/project/survey";
import { filesUnder } from "./build/files";

const [count, ...folders] = process.argv.slice(2);
const IS_TEST = /\.(d|spec|test|stories)\.|(^|\/)(__\w+__|tests?|testing)\//;

/** The chains of two calls or three links, evenly spaced in the order of their paths. */
function pickChains(folder: string): { file: string; end: number; line: number }[] {
  const all = filesUnder(folder)
    .filter((name) => /\.tsx?$/.test(name) && !IS_TEST.test(name))
    .sort()
    .flatMap((name) => {
      const file = fs.realpathSync(path.join(folder, name));
      const tree = parse(fs.readFileSync(file, "utf8"), name.endsWith("x") ? "tsx" : "ts");
      return findChains(tree)
        .filter((chain) => isListed(chain, tree))
        .map(({ node }) => ({ file, end: node.end, line: lineAt(tree, node.getStart()) }));
    });
  const wanted = Math.min(Number(count), all.length);
  return Array.from({ length: wanted }, (_, at) => all[Math.floor((at * all.length) / wanted)]);
}

for (const folder of folders) {
  const totals = { chains: 0, someLink: 0, lastLink: 0 };
  for (const { file, end, line } of pickChains(folder)) {
    const opened = new OpenedInNode(file);
    const { chains, blocked } = opened.analyse();
    const chain = chains.find((one) => one.end === end)!;
    const hasButton = blocked?.includes(chain.id) || !(await opened.run()).trace[chain.id]?.samples.length;
    const { at = end, lacking = [] } = hasButton ? await opened.makeItRun(chain) : {};
    const id = findChains(parse(opened.text, file.endsWith("x") ? "tsx" : "ts")).findIndex(
      ({ node }) => node.end === at,
    );
    const { trace, entries, notices } = await opened.run();
    const returned = (step: number): boolean =>
      !!trace[id]?.samples.some(({ steps }) => steps[step]?.outcome === "returned");
    const some = chain.steps.some((_, step) => step > 0 && returned(step));
    const last = returned(chain.steps.length - 1);
    totals.chains++;
    totals.someLink += Number(some);
    totals.lastLink += Number(last);
    const cause = [...lacking, ...notices, ...entries.map(({ text }) => text)]
      .join(" | ")
      .replaceAll("\n", " ");
    console.log(
      last ? "value" : some ? "part " : "none ",
      `${path.relative(folder, file)}:${line}`,
      cause.slice(0, 160),
    );
  }
  console.log(folder, totals);
}
