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
  "an export": "export const ‸a = text.trim(); const b = a.at(0);",
  "a detached method": "const ‸a = Math.abs; const b = a(1);",
});

test.each([
  'const word = " a "\n  .trim()\n  .split("")\n  .join("-");',
  "function f(list: number[]) {\n  return list\n    .filter((n) => n > 1) // large\n    .map(String)\n    .length;\n}",
  "console.log(new Map<string, number>()\n  .set('a', 1)\n  .get('a'));",
])("Join undoes Split: %s", async (original) => {
  const apply = async (text, verb, offset) => {
    await compiler.prepare(text);
    return applyEdits(
      text,
      compiler.refactorings(text, offset).find(({ title }) => title.startsWith(verb)).edits,
    );
  };
  const split = await apply(original, "Split", original.lastIndexOf(".") + 1);
  expect(await apply(split, "Join", split.indexOf("const"))).toBe(original);
});
