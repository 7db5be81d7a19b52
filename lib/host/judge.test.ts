import { expect, test } from "vitest";
import { check } from "@/lib/node/engine";

const CHECKS = `import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { half } from "./solution";
types("typed", () => {
  expectType<{ ok: true; value: number } | { ok: false }>(half(2));
  mustNotCompile(() => half("2"));
});
behaviour("halves", () => {
  expect(half(2), "half(2)").toEqual({ ok: true, value: 1 });
  expect(half(8), "half(8)").toEqual({ ok: true, value: 4 });
});`;

const answer = ({ parameter = "number", value = "number", body = "return { ok: true, value: n / 2 };" }) =>
  `function half(n: ${parameter}): { ok: true; value: ${value} } | { ok: false } {\n${body}\n}`;

const failuresOf = async (source) =>
  (await check(source, CHECKS, source.includes("for (;;)") ? 1_500 : undefined)).results.flatMap(
    ({ failure }) => failure ?? [],
  );

test.each([
  ["as it is", answer({})],
  ["exported", `export ${answer({})}`],
  [
    "with the checks' names in use, and a last line that is a comment",
    `const expect = 1, types = 2;\n${answer({})}\n// done`,
  ],
])("a correct answer passes %s", async (_, source) => {
  expect(await failuresOf(source)).toEqual([]);
});

test.each([
  [
    "a constant",
    answer({ body: "return { ok: true, value: 1 };" }),
    "Expected half(8) to be { ok: true, value: 4 }, but found { ok: true, value: 1 }.",
  ],
  ["any inside the result", answer({ value: "any" }), "but found `{ ok: true; value: any; }"],
  ["any as the parameter", answer({ parameter: "any" }), 'reject `half("2")`, but it compiles'],
  ["@ts-ignore", `${answer({})}\n// @ts-ignore\nconst wrong: string = 1;`, "on line 5"],
  ["@ts-nocheck", `// @ts-nocheck\n${answer({})}\nconst wrong: string = 1;`, "on line 5"],
  ["a missing name", "const other = 1;", "to declare `half`"],
  ["a throw before the checks", `${answer({})}\nthrow new Error("early");`, "Error: early"],
  ["an endless loop", answer({ body: "for (;;);" }), "Expected an answer within 5 seconds"],
  ["an endless demo line", `${answer({})}\nfor (;;);`, "top level of your code did not finish"],
])("%s fails, and the failure says what was found", async (_, source, part) => {
  expect((await failuresOf(source)).join("\n")).toContain(part);
});
