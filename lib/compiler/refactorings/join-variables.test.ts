import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "@/lib/model/text";
import { compiler } from "@/lib/node/engine";
import { checksFor } from "./testing/refactoring-checks";

const { rewrites, refuses } = checksFor("Join", 'const text = " a,b "; console.log(text);');

rewrites({
  "constants that hand on a value, with their comments": [
    `const a = text.trim(); // bare\n// pieces\nconst b = a.‸split(",");\nconsole.log(b.length);`,
    `console.log(text\n  .trim() // bare\n  // pieces\n  .split(",")\n  .length);`,
  ],
  "an awaited value": [
    "const a = await Promise.resolve(text);\nconst ‸b = a.trim();\nconsole.log(b, b);",
    "const b = (await Promise.resolve(text))\n  .trim();",
  ],
  "an optional chain": ["const ‸a = [text].at(1)?.trim();\nconsole.log(a?.length);", "?.trim()\n  ?.length"],
  "a curried call": [
    "const add = (a: number) => (b: number) => a + b; add(0);\nconst ‸a = add(1);\nconsole.log(a(2));",
    "log(add(1)(2))",
  ],
});

refuses({
  "a second use": "const ‸a = text.trim(); const b = a.repeat(a.length);",
  "a use that may not run": "const ‸a = text.trim(); const b = text && a.at(0);",
  "a use after another effect": "const ‸a = text.trim(); console.log(String(1), a.at(0));",
  "a use in a function": "const ‸a = text.trim(); const b = () => a.at(0);",
  "an annotation": "const ‸a: string = text.trim(); const b = a.at(0);",
  "the data that a chain starts from": "const ‸a = [1, 2]; const b = a.map(String).join();",
  "an export": "export const ‸a = text.trim(); const b = a.at(0);",
  "a detached method": "const ‸a = Math.abs; const b = a(1);",
});

async function apply(text, verb, offset) {
  await compiler.prepare(text);
  return applyEdits(
    text,
    compiler.refactorings(text, offset).find(({ title }) => title.startsWith(verb)).edits,
  );
}

test.each([
  'const word = " a "\n  .trim()\n  .split("")\n  .join("-");',
  "function f(list: number[]) {\n  return list\n    .filter((n) => n > 1) // large\n    .map(String)\n    .length;\n}",
  "console.log(new Map<string, number>()\n  .set('a', 1)\n  .get('a'));",
])("Join undoes Split: %s", async (original) => {
  const split = await apply(original, "Split", original.lastIndexOf(".") + 1);
  expect(await apply(split, "Join", split.indexOf("const"))).toBe(original);
});

test("Join undoes Split and leaves the reader's own declarations, wherever the cursor is", async () => {
  const starts = fc.constantFrom(
    ["const orders = [3, 1, 2];", "orders"],
    ["const start = [3, 1, 2];", "start"],
    ["const load = () => [3, 1];", "load()"],
    ["function load() { return [3, 1]; }", "load()"],
    ["const shop = { list: () => [1] };", "shop\n  .list()"],
    ["const orders = Array.of(3, 1);", "orders"],
    ["const all = Array.of(3, 1);\nconst orders = all.slice(1);", "orders"],
    ["const sorted = [3, 1].toSorted();\n", "sorted"],
    ["const orders = await Promise.resolve([1]);", "orders"],
  );
  const link = fc.constantFrom(".map((n) => n + 1)", ".filter(Boolean)", ".toSorted()", ".with(0, 1)");
  const links = fc.array(link, { minLength: 2, maxLength: 4 });
  const below = fc.constantFrom("", "\nconsole.log(result.length);");
  await fc.assert(
    fc.asyncProperty(starts, links, below, fc.nat(), async ([above, head], calls, after, pick) => {
      const chain = `${above}\nconst result = ${[head, ...calls].join("\n  ")};`;
      const split = await apply(chain + after, "Split", chain.lastIndexOf(".") + 1);
      const places = [...split.matchAll(/const /g)].filter(({ index }) => index > above.length);
      expect(await apply(split, "Join", places[pick % places.length].index)).toBe(chain + after);
    }),
    { seed: 1, numRuns: 50 },
  );
});
