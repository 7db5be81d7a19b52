import { expect, test } from "vitest";
import { printedByNode } from "@/lib/node/testing/plain-node";
import { generateChains, shownAndAnswered, watchChains } from "@/lib/libraries/testing/watch-chains";

test("a match shows its input and outcome, and a pattern how it was made", async () => {
  const source = `import { match, P } from "ts-pattern";
    let calls = 0;
    const input = { name: "Ada", get age() { return ++calls; } };
    console.log(match(input)
      .with({ name: P.when(() => ++calls < 0) }, () => "never")
      .with({ name: P.string.minLength(2).select() }, (name) => name)
      .otherwise(() => "nobody"), calls, P.string, P.any === P._);
    console.log(match([1, "a"]).with([P.number, ...P.array(P.string)], () => "list").run());
    try { match(1).with(2, () => 0).exhaustive(); } catch (error) { console.log(error.message); }`;
  const { texts, mutations, output } = await watchChains(source);
  expect(output).toBe(printedByNode(source));
  expect(mutations).toEqual([]);
  for (const text of [
    "{ name: 'Ada', age: [Getter] } not matched yet",
    "{ name: 'Ada', age: [Getter] } matched, giving 'Ada'",
    "P.string.minLength(2).select()",
    "NonExhaustiveError: no pattern matches 1",
  ])
    expect(texts).toContain(text);
});

test("a match's outcome is what `otherwise` then gives", async () => {
  const setUp = `import { match, P } from "ts-pattern";
    const answer = (expression) => { const value = expression.otherwise(() => "none"); return value === "none" ? "not matched yet" : "matched, giving " + value; };`;
  const links = [
    "with(1, () => 10)",
    "with(P.string, () => undefined)",
    "with(P.number.gt(1), 0, () => 0)",
    "when((n) => n === null, () => false)",
    "with(P._, () => false, () => 5)",
    "returnType()",
  ];
  const chains = generateChains(["match(1)", "match(2)", "match('a')", "match(null)"], links);
  for (const { expression, shown, answer } of await shownAndAnswered(setUp, chains))
    expect(shown).toBe(`${/^match\((.*?)\)/.exec(expression)[1]} ${answer}`);
});
