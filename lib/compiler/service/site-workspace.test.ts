import { expect, test } from "vitest";
import { makeAsset } from "@/lib/node/engine-assets";
import { Compiler } from "./compiler";
import { SiteWorkspace } from "./site-workspace";

async function analyseAfresh(text, need) {
  const compiler = new Compiler(new SiteWorkspace(makeAsset));
  await compiler.prepare(text, need);
  return compiler.analyse(text);
}

test.each([
  '["b", "a"].toSorted().map((word) => word.length).at(0)?.toFixed();',
  "new Uint8Array(2).map((n) => n + 1).buffer.slice(0);",
  'new TextEncoder().encode("a").subarray(1).buffer;',
  'new Intl.Collator("en").resolvedOptions().locale.trim();',
  'new Date().toLocaleDateString("en", { weekday: "wrong" }).trim();',
  "declare const all: { [K in keyof Date]: Date[K] }[];\nall.slice().at(0);",
  "crypto.randomUUID().trim().length;",
])("leaving out the rarely used declarations changes no answer: %s", async (text) => {
  const quick = await analyseAfresh(text);
  expect(quick.chains).toHaveLength(1);
  expect(quick).toEqual(await analyseAfresh(text, "members"));
});
