import { describe, expect, test } from "vitest";
import { findProblems } from "@/lib/compiler/project/problems";
import { Project } from "@/lib/compiler/project/project";
import { firstDifference } from "@/lib/model/text";
import { analyse, compiler } from "@/lib/node/engine";
import { problemsAfterEdit, startsAfterEdit, withPreview } from "./preview";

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

test("a preview marks a rejected call, which has no type of its own", () => {
  const [{ steps }] = compiler.previewChains("\n[1].slice().concat('a');", 0).chains;
  expect(steps.map(({ rejected }) => rejected)).toEqual([undefined, undefined, true]);
});

describe("errors after an edit", () => {
  const before = 'const a: 1 = 2;\nconst b: 1 = [0].pop();\nconst c: 1 = "c";';
  async function previewed(after) {
    const { problems } = await analyse(before);
    const { statement } = compiler.previewChains(after, firstDifference(before, after));
    return problemsAfterEdit({ text: before, problems }, after, statement);
  }

  test.each([
    ["changes an error", before.replace("[0]", '["0"]')],
    ["ends an error and adds a line", before.replace("[0].pop()", "1\n")],
    ["adds an error with an origin", before.replace("[0].pop()", "[0]\n.slice()\n.pop()\n.toFixed()")],
    ["is between statements", before.replace("\n", "\n\n\n")],
  ])("are the whole check's when it %s", async (_, after) => {
    expect(await previewed(after)).toEqual((await analyse(after)).problems);
  });

  test("come from a check of the edited statement alone", () => {
    const checked = new Project().open("let a: 1 = 2; let b: 1 = 3;", "/a.ts", { noLib: true });
    expect(findProblems(checked, checked.file.statements[1]).map(({ start }) => start)).toEqual([18]);
    expect(findProblems(checked).map(({ start }) => start)).toEqual([4, 18]);
  });
});
