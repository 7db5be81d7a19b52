// Runs every warning over the sources in node_modules, and prints each one for reading.
// Usage: npm run survey:pitfalls -- [most files of each language]
import fs from "node:fs";
import path from "node:path";
import type { Language } from "@/lib/model/source";
import { analyse } from "@/lib/node/engine";
import { ROOT } from "@/lib/node/paths";
import { filesUnder } from "./build/files";

const MOST_FILES = Number(process.argv[2] ?? 2_000);
const MOST_BYTES = 40_000;
const folder = path.join(ROOT, "node_modules");
const all = filesUnder(folder).sort();

/** Distinct files that people wrote and that call a method, evenly spread over the packages' names. */
function sample(pattern: RegExp): [file: string, text: string][] {
  const byText = new Map<string, string>();
  for (const file of all.filter((name) => pattern.test(name))) {
    if (fs.statSync(path.join(folder, file)).size > MOST_BYTES) continue;
    const text = fs.readFileSync(path.join(folder, file), "utf8");
    if (/\.\w+\(/.test(text) && !/.{500}/.test(text)) byText.set(text, file);
  }
  const stride = Math.max(1, byText.size / MOST_FILES);
  return [...byText]
    .filter((_, at) => Math.floor(at / stride) !== Math.floor((at - 1) / stride))
    .map(([text, file]) => [file, text]);
}

const counts: Record<string, number> = {};
const tally = (name: string): number => (counts[name] = (counts[name] ?? 0) + 1);

for (const [language, pattern] of Object.entries({ ts: /(?<!\.d)\.ts$/, js: /\.m?js$/ })) {
  for (const [file, text] of sample(pattern)) {
    tally(`${language} files`);
    const lines = text.split("\n");
    for (const { rule, line, message } of (await analyse({ text, language: language as Language }))
      .pitfalls) {
      tally(rule);
      console.log(`${rule} ${file}:${line}\n  ${lines[line - 1].trim()}\n  ${message}`);
    }
  }
}
console.table(counts);
