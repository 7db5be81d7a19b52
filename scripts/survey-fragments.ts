// Presses `Make it run` on the code blocks in the READMEs of the installed packages, and counts those that get a value.
// Usage: npm run survey:fragments -- [most blocks]
import fs from "node:fs";
import path from "node:path";
import { libraryFor } from "@/lib/libraries/catalogue";
import type { Chain } from "@/lib/model/chain";
import { LIMITS } from "@/lib/model/limits";
import { languageOfExtension, type Source } from "@/lib/model/source";
import { analyse, run, supplyAll } from "@/lib/node/engine";
import { ROOT } from "@/lib/node/paths";
import { filesUnder } from "./build/files";

const MOST_BLOCKS = Number(process.argv[2] ?? Infinity);
const BLOCK = /^```(js|jsx|ts|tsx|javascript|typescript)\r?\n([^]*?)^```/gm;
const SPECIFIER = /(?:\bfrom|\bimport\(?|\brequire\()\s*["']([^"']+)["']/g;
const folder = path.join(ROOT, "node_modules");

const blocks = new Map<string, { file: string; tag: string }>();
for (const file of filesUnder(folder).filter((name) => /(^|\/)readme\.md$/i.test(name)))
  for (const [, tag, text] of fs.readFileSync(path.join(folder, file), "utf8").matchAll(BLOCK))
    blocks.set(text.replaceAll("\r", ""), {
      file,
      tag: tag.replace("javascript", "js").replace("typescript", "ts"),
    });

/** Chains that are listed for their own shape, and not lone calls. */
const chainsIn = (chains: Chain[]): Chain[] => chains.filter(({ incidental }) => !incidental);

async function hasValue(source: Source): Promise<boolean> {
  const chains = chainsIn((await analyse(source)).chains);
  const { trace } = await run(source, LIMITS.runMs);
  return chains.some(({ id, steps }) =>
    trace[id]?.samples.some((sample) =>
      steps.some(
        (step, at) => (at > 0 || step.stages.length > 0) && sample.steps[at]?.outcome === "returned",
      ),
    ),
  );
}

const counts = {
  "with a chain": 0,
  "import a package that is not on offer": 0,
  tried: 0,
  "value before": 0,
  "value after": 0,
};
for (const [text, { file, tag }] of blocks) {
  if (counts.tried >= MOST_BLOCKS) break;
  const source = { text, language: languageOfExtension(tag) };
  if (!/\)\s*\??[.(]|\.\w+\.\w+\.|^\s*\.\w|pipe\(/m.test(text)) continue;
  const { chains, blocked = [] } = await analyse(source);
  if (chainsIn(chains).length === 0) continue;
  counts["with a chain"]++;
  if ([...text.matchAll(SPECIFIER)].some(([, specifier]) => !libraryFor(specifier))) {
    counts["import a package that is not on offer"]++;
    continue;
  }
  counts.tried++;
  const before = await hasValue(source);
  const made = blocked.length > 0 ? await supplyAll(source) : undefined;
  const after = made ? await hasValue({ ...source, text: made.text }) : before;
  counts["value before"] += Number(before);
  counts["value after"] += Number(after);
  if (!after)
    console.log(`\nNo value in ${file}${made ? "" : ", and no button"}:\n${(made?.text ?? text).trimEnd()}`);
}
console.table(counts);
