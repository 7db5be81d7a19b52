import { expect, test } from "vitest";
import { printedByNode } from "@/lib/node/testing/plain-node";
import { expectShownAsAnswered, generateChains, watchChains } from "@/lib/libraries/testing/watch-chains";

test("a result shows what it holds, and an async one what it settles to", async () => {
  const source = `import { err, ok, okAsync } from "neverthrow";
    let calls = 0;
    const loop = { get n() { return ++calls; } };
    loop.self = ok(loop);
    console.log(loop.self.map(() => 1).andThen(() => err("late")).isOk(), calls);
    Promise.resolve().then(() => console.log(1)).then(() => console.log(2)).then(() => console.log(3));
    console.log(await okAsync(1).map((n) => (console.log("map"), n + 1)).andThen(() => err("no")).unwrapOr(3));`;
  const { texts, mutations, output } = await watchChains(source);
  expect(output).toBe(printedByNode(source));
  expect(mutations).toEqual([]);
  for (const text of ["Ok(1)", "Err('late')", "Promise { Ok(2) }", "Promise { Err('no') }"])
    expect(texts).toContain(text);
});

test("a result reads as its own `match` reports it", async () => {
  const setUp = `import { err, ok } from "neverthrow";
    const answer = (result) => result.match((value) => "Ok(" + value + ")", (error) => "Err(" + error + ")");`;
  const links = [
    "map((n) => n + 1)",
    "mapErr((n) => n * 2)",
    "andThen(err)",
    "orElse(ok)",
    "andTee(() => 0)",
    "andThrough(() => err(7))",
  ];
  await expectShownAsAnswered(setUp, generateChains(["ok(1)", "err(2)"], links));
});
