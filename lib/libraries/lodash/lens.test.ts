import lodash from "lodash";
import { expect, test } from "vitest";
import { printedByNode } from "@/lib/node/testing/plain-node";
import { generateChains, shownAndAnswered, watchChains } from "@/lib/libraries/testing/watch-chains";

test("a wrapper lists the steps that wait, and looking runs none of them", async () => {
  const source = `import _ from "lodash";
    let calls = 0;
    _.mixin({ twice: (list) => (calls++, [...list, ...list]) });
    const chain = _.chain([4, 12, 7]).filter((n) => ++calls && n < 10).twice().sortBy("x").reverse().take(3).plant([1, 2]);
    console.log(calls, chain.commit().head().value(), calls);
    console.log(_(_.range(300)).map((n) => ++calls + n).take(2).value(), calls);
    console.log(_({ get a() { return ++calls; }, toString: () => "" + ++calls }).keys().join(), calls);`;
  const { texts, mutations, output } = await watchChains(source);
  expect(output).toBe(printedByNode(source));
  expect(mutations).toEqual([]);
  expect(texts).toContain("the lodash library");
  expect(texts).toContain("wraps [ 4, 12, 7 ]");
  expect(texts).toContain(
    "wraps [ 4, 12, 7 ]; not run until value(): filter(…) → twice() → sortBy('x') → reverse() → take(3)",
  );
});

test("every way to import lodash gives one copy, and no global", async () => {
  const imported = await watchChains(`import _, { map } from "lodash";
    import es, { map as esMap } from "lodash-es";
    import single from "lodash/map";
    import esSingle from "lodash-es/map.js";
    import fp from "lodash/fp";
    console.log(_ === es, new Set([_.map, map, esMap, single, esSingle]).size, "_" in globalThis);
    console.log(fp.map((n) => n + 1)([1]), _.map([1], (n) => n + 2));`);
  expect(imported.output).toBe("true 1 false\n[ 2 ] [ 3 ]");
  const required = await watchChains({
    language: "js",
    text: `const _ = require("lodash");
    console.log(_([1]).map(String).value(), require("lodash/map") === _.map);`,
  });
  expect(required.output).toBe("[ '1' ] true");
});

test("the steps that a wrapper lists, run on what it wraps, give its value", async () => {
  const chains = generateChains(
    ["_([3, 1, 2, 1])", "_.chain([3, 1, 2, 1])"],
    [
      "map(…)",
      "filter(…)",
      "take(3)",
      "takeRight(2)",
      "tail()",
      "uniq()",
      "reverse()",
      "concat(9)",
      "push(4)",
      "slice(1)",
      "at(0, 1)",
      "sort()",
      "compact()",
      "chain()",
      "commit()",
      "plant([ 5, 6 ])",
    ],
    { count: 50 },
  );
  const runnable = (text) => text.replaceAll("…", "((n) => n - 1)");
  const evaluate = (text) => new Function("_", `return ${runnable(text)}.value()`)(lodash);
  // The program runs no chain, so that its steps still wait.
  const setUp = `import _ from "lodash"; const answer = () => null;`;
  for (const { expression, shown } of await shownAndAnswered(setUp, chains.map(runnable))) {
    const [wrapped, steps] = shown.replace("wraps ", "").split("; not run until value(): ");
    const replay = [`_.chain(${wrapped})`, ...(steps?.split(" → ") ?? [])].join(".");
    expect(evaluate(replay), `${expression} shows ${shown}`).toEqual(evaluate(expression));
  }
});
