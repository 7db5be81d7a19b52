import lodash from "lodash";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { printedByNode } from "@/lib/node/testing/plain-node";
import { generateChains, watchChains } from "@/lib/libraries/testing/watch-chains";

const FUSED = "fused with a later step, so it has no value of its own";
const STOPPED = "gave nothing, because the chain threw";

/** What the links say of their runs, in order. The program must print what it prints in plain Node. */
async function outcomesOf(code) {
  const source = `import _ from "lodash";\n${code}`;
  const { texts, output } = await watchChains(source);
  expect(output).toBe(printedByNode(source));
  return texts.filter((text) => /^(gave|threw|fused|wraps .*not run)/.test(text));
}

test.each([
  ["value()", "console.log(_.chain([2, 1]).sortBy().map(String).value())"],
  ["join()", "console.log(_([2, 1]).sortBy().map(String).join())"],
  ["toJSON", "console.log(JSON.stringify(_([2, 1]).sortBy().map(String)))"],
  ["iteration", "console.log([..._([2, 1]).sortBy().map(String)])"],
  ["commit()", "_([2, 1]).sortBy().map(String).commit()"],
])("each step shows what it gave after %s", async (_ending, code) => {
  expect(await outcomesOf(code)).toEqual(["gave [ 1, 2 ]", "gave [ '1', '2' ]"]);
});

test("lodash-es is recorded too", async () => {
  const { texts } = await watchChains(
    `import { chain } from "lodash-es"; chain([1, 1]).uniq().sum().value();`,
  );
  expect(texts).toEqual(expect.arrayContaining(["gave [ 1 ]", "gave 1"]));
});

test("fused steps have no values of their own, and their callbacks run no more often", async () => {
  const code = `let calls = 0;
    console.log(_([1, 2, 3, 4]).map((n) => (calls++, n * 2)).filter((n) => n > 2).take(1).sum(), calls);`;
  expect(await outcomesOf(code)).toEqual([
    FUSED,
    FUSED,
    "fused with earlier steps; together they gave [ 4 ]",
  ]);
});

test("a value is shown as it was before a later step changed it", async () => {
  const code = `console.log(_.chain([2, 1]).concat(3).tap((list) => list.pop()).sort().thru((list) => list.length).value());`;
  expect(await outcomesOf(code)).toEqual(["gave [ 2, 1, 3 ]", "gave [ 2, 1 ]", "gave [ 1, 2 ]", "gave 2"]);
});

test("a later run is shown only when it differs", async () => {
  const code = `const list = [1];
    const run = ((chain) => () => console.log(JSON.stringify(chain)))(_.chain(list).uniq().size());
    run(); run(); list.push(1); run();`;
  expect(await outcomesOf(code)).toEqual(["gave [ 1 ]", "gave 1"]);
  expect(await outcomesOf(code.replace("push(1)", "push(2)"))).toEqual([
    "gave [ 1 ]; a later run gave [ 1, 2 ]",
    "gave 1; a later run gave 2",
  ]);
});

test("a branch that never ran still waits, though its prefix ran in another", async () => {
  const code = `const base = _.chain([1, 1, 2]).uniq(); base.min(); console.log(base.max().value());`;
  expect(new Set(await outcomesOf(code))).toEqual(
    new Set(["gave [ 1, 2 ]", "wraps [ 1, 1, 2 ]; not run until value(): uniq() → min()", "gave 2"]),
  );
});

test("a run on a planted value is not shown on the links before plant", async () => {
  expect(await outcomesOf(`console.log(_([1, 1]).uniq().plant([5, 5]).value());`)).toEqual([
    "wraps [ 1, 1 ]; not run until value(): uniq()",
    "gave [ 5 ]",
  ]);
});

test("a step that throws says so, and the steps after it gave nothing", async () => {
  const failing = (links) => `const fail = (n) => { throw new Error("no"); };
    try { _([1, 1, 2]).uniq().${links}.value(); } catch (error) { console.log(error.message); }`;
  expect(await outcomesOf(failing("thru(fail).map(String)"))).toEqual([
    "gave [ 1, 2 ]",
    "threw Error: no",
    STOPPED,
  ]);
  expect(await outcomesOf(failing("map(fail).take(1)"))).toEqual(["gave [ 1, 2 ]", STOPPED, STOPPED]);
});

test("recording runs no getter and no replaced built-in", async () => {
  const code = `let calls = 0;
    const chain = _.chain([{ get a() { return ++calls; } }]).uniq().concat(1);
    const { push } = Array.prototype;
    Array.prototype.push = function (...items) { calls++; return push.apply(this, items); };
    chain.value();
    Array.prototype.push = push;
    _.chain([{ get a() { return ++calls; } }]).concat(2).value();
    console.log(calls);`;
  expect(await outcomesOf(code)).toContain("gave [ { a: [Getter] }, 2 ]");
});

// In batches, so that each program ends well within the time limit of a run.
test.each([0, 40, 80, 120])(
  "each value shown is the value() of the chain up to that link (from %i)",
  async (from) => {
    const links =
      `map((n)=>n+1) map((n,i)=>n+i) filter((n)=>n%2) reject((n)=>n>4) take(3) take(9) takeRight(2) drop(1)
    dropRight(1) takeWhile((n)=>n<5) takeRightWhile((n)=>n>1) dropWhile((n)=>n>2) tail() initial() uniq() reverse()
    concat(9) push(4) slice(1) slice() slice(1,-1) at(1) at(0,1) sort() compact() toArray() chain() commit()
    plant([5,6,7]) tap((list)=>list.pop()) thru((list)=>[...list,0])`.split(/\s+/);
    const heads = ["_([3,1,0,5,2,1])", "_.chain([3,1,0,5,2,1])", "_.chain({a:1,b:2}).values()"];
    const chains = generateChains(heads, links, { count: 160, most: 6 }).slice(from, from + 40);
    const { samples, output } = await watchChains({
      language: "js",
      text: `import _ from "lodash";\n${chains.map((chain) => `console.log(String(${chain}.value()));`).join("\n")}`,
    });
    const valueOf = (chain) => new Function("_", `return ${chain}.value()`)(lodash);
    expect(output).toBe(chains.map((chain) => String(valueOf(chain))).join("\n"));

    const runs = samples
      .map(({ steps }) => Object.values(steps).map(({ value }) => value))
      .filter(([head]) => head.kind === "lens")
      .map((values) => values.filter(({ text }) => text !== "the lodash library"));
    expect(runs).toHaveLength(chains.length);
    let compared = 0;
    chains.forEach((chain, at) => {
      const parts = chain.split(/(?<=\))\.(?=\w+\()(?!pop)/);
      parts.forEach((_part, step) => {
        const prefix = parts.slice(0, step + 1).join(".");
        const { text } = runs[at][step];
        if (!parts.some((part) => part.startsWith("plant"))) expect(text, chain).not.toContain("not run");
        const shown = /gave (.*?)(;|$)/.exec(text)?.[1];
        if (!shown) return;
        compared++;
        expect(shown, `${prefix} in ${chain}`).toBe(
          inspect(valueOf(prefix), { compact: true, breakLength: Infinity }),
        );
      });
    });
    expect(compared).toBeGreaterThan(40);
  },
);
