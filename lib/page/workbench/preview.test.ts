import { expect, test } from "vitest";
import { analyse, compiler } from "@/lib/node/engine";
import { startsAfterEdit, withPreview } from "./preview";

test("a preview updates the chains that it is about, even when the edit has shifted their ids", async () => {
  const chains = "\nvoid [seed].concat().pop();\nvoid [true].concat().pop();";
  const [before, after] = [`const seed = 1;${chains}`, `const seed = String.name;${chains}`];
  const analysed = { text: before, chains: (await analyse(before)).chains };
  const shown = withPreview(analysed, { text: after, chains: compiler.previewChains(after, 14).chains });
  expect(shown.map(({ steps }) => steps[0].type)).toEqual(["string[]", "boolean[]"]);
  expect(shown.map(({ id }) => id)).toEqual(analysed.chains.map(({ id }) => id));
});

test("a link stays marked as an error's origin until the whole text has been checked", async () => {
  const before = "[1].slice().pop().toFixed();";
  const analysed = { text: before, chains: (await analyse(before)).chains };
  const after = `${before} `;
  const [{ steps }] = withPreview(analysed, { text: after, chains: compiler.previewChains(after, 1).chains });
  expect(steps.filter(({ brought }) => brought).map(({ name }) => name)).toEqual(["pop"]);
});

test("a preview updates a listed lone call, and adds none", async () => {
  const [before, after] = ["const all = new Set([1]);", "const all = new Set([String(1)]);"];
  const analysed = { text: before, chains: (await analyse(before)).chains };
  const { chains } = compiler.previewChains(after, 22, startsAfterEdit(analysed, after));
  expect(chains).toHaveLength(1);
  expect(withPreview(analysed, { text: after, chains })).toMatchObject([
    { incidental: true, steps: [{ type: "Set<string>" }] },
  ]);
});
