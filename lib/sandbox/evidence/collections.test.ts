import { describe, expect, test } from "vitest";
import { inspectProgram } from "@/lib/node/testing/inspect-program";
import { foldHeadings, takesIndex } from "@/lib/present/call-words";
import { flowColumns, hasFlow } from "@/lib/present/chain-flow";
import { columnsOf, isDropped, newColumnsOf } from "@/lib/present/item-table";
import { summarise } from "@/lib/present/step-summary";

const UP_TO = "const upTo = (length: number) => Array.from({ length }, (_, n) => n);\n";
/** A link that starts a line makes its chain listed. */
const inspectListed = (source) => inspectProgram(source.replace(/(?<=[\])]|Map)\.(?=\w+\()/g, "\n."));
const originsOf = ({ flow }) => flow.after.rows.map(({ from }) => from);
const wordsOf = ({ name, view }) => summarise(name, view).words;
const named = ({ links }, ...names) => links.filter(({ name }) => names.includes(name));

describe("arrays", () => {
  test("splice's result is what it took out, and nothing is dropped", async () => {
    const splice = (await inspectProgram(`["a", "b", "c"].splice(1, 1).join();`)).link("splice");
    expect([splice.flow.kind, wordsOf(splice), originsOf(splice)]).toEqual(["taken", undefined, [1]]);
    expect([0, 1, 2].some((index) => isDropped(splice.flow, index))).toBe(false);
  });

  test("a sort is judged by all of its items, holes and signed zeros included", async () => {
    const program = await inspectListed(`${UP_TO}
      upTo(51).toSorted((a, b) => a - b); upTo(300).sort((a, b) => a - b);
      [...upTo(80), 70].sort((a, b) => a - b); upTo(100_001).toSorted((a, b) => a - b);
      [, 2, undefined, 1].toSorted(); [, 2, undefined, 1].sort(); Float64Array.of(0, -0).sort();`);
    const sorts = named(program, "sort", "toSorted");
    expect(sorts.slice(0, 4).map(wordsOf)).toEqual([
      "same order",
      "same order",
      "reordered",
      "100,001 items",
    ]);
    expect(sorts.slice(4).map(originsOf)).toEqual([
      [3, 1, 0, 2],
      [3, 1, 2, 0],
      [1, 0],
    ]);
  });

  test("a callback that changes its collection leaves no origins, even if it undoes the change", async () => {
    const program = await inspectListed(`${UP_TO}
      [7, 7, 7].filter((_, i, all) => (i || all.shift(), true));
      [1, 2, 3, 4].map((n, i, all) => (i < 2 && all.reverse(), n));
      upTo(90).filter((n, i, all) => (i || (all[80] = 0), n === 0));
      const set = new Set([1, 2]); Map.groupBy(set, (n) => (n === 1 && set.delete(2) && set.add(3), n));
      [{ n: 1 }].flatMap((item) => [item.n++]);`);
    const links = named(program, "filter", "map", "groupBy", "flatMap");
    expect(links.map(({ flow }) => flow.kind)).toEqual([
      "unknown",
      "unknown",
      "unknown",
      "unknown",
      "expanded",
    ]);
    expect(originsOf(links[0])).toEqual([undefined, undefined]);
  });

  test("added and removed items are named in their own order, or not at all", async () => {
    const program =
      await inspectProgram(`[1, 2].unshift(1, 3); [1, 2].push(3, 2); [5, 1, 2].splice(1, 0, 1, 4);
      [1, 2, 1].splice(0, 2); ({ all: [1, 2], put() { this.all.unshift(1, 3); } }).put();`);
    expect(
      named(program, "unshift", "push", "splice", "put").map(({ mutation }) => mutation.changes[0].summary),
    ).toEqual(["added 1, 3", "added 3, 2", "added 1, 4", "removed 1, 2", undefined, "added 1, 3"]);
  });

  test("wide records keep their table, and a field that was not recorded is not new", async () => {
    const program = await inspectListed(`${UP_TO}
      [Object.fromEntries(upTo(12).map((n) => ["f" + n, n]))].flatMap((row) => ({ ...row, tax: 1 }));
      [{ long: upTo(45), id: 1 }].flatMap(({ id }) => ({ id }));`);
    const [wide, cut] = named(program, "flatMap").map(({ flow }) => flow);
    expect([columnsOf(wide.after).length, newColumnsOf(wide), newColumnsOf(cut)]).toEqual([13, ["tax"], []]);
  });

  test("only an index is called an index", async () => {
    const program = await inspectListed(`import _ from "lodash";
      function show(a: unknown, b: unknown) {}
      [5].forEach(show); new Map([[1, 5]]).forEach(show); new Set([5]).forEach(show);
      [5, 6].reduce((a, b) => a + b, 0); [5, 6].values().reduce((a, b) => a + b, 0);
      _({ x: 1 }).reduce((a, b) => a + b, 0);
      ({ reduce(f: (n: number, sum: number) => number) { return f(2, f(1, 5)); } }).reduce((n, sum) => sum + n);`);
    expect(named(program, "forEach").map(({ callbacks }) => takesIndex("forEach", callbacks[0]))).toEqual([
      true,
      false,
      false,
    ]);
    expect(named(program, "reduce").map(({ callbacks }) => foldHeadings("reduce", callbacks).at(-1))).toEqual(
      ["index", "index", "key", undefined],
    );
  });
});

describe("Flow", () => {
  async function flowOf(source) {
    const { chains } = await inspectProgram(source);
    const { steps, views } = chains.findLast((chain) => chain.steps.length > 2);
    return { steps, views, columns: flowColumns(steps, views) };
  }
  const droppedIn = ({ columns }) =>
    columns.map(({ items }) =>
      items
        .filter((item) => item.isDropped)
        .map(({ text }) => text)
        .join(),
    );

  test("it is there when a filter drops everything, and holds every recorded item", async () => {
    const { steps, views, columns } = await flowOf(`${UP_TO}upTo(30).filter((n) => n < 0).join();`);
    expect(hasFlow(views)).toBe(true);
    expect(columns.at(-3).items.filter((item) => item.isDropped)).toHaveLength(30);
    expect(flowColumns(steps, views, 8).at(-3).more).toBe(22);
  });

  test("an iterator's item is dropped only by the link that pulled it", async () => {
    const flow = await flowOf(`[1, 2, 3, 4, 5, 6].values().drop(1).filter((n) => n % 2 === 1).toArray();`);
    expect(droppedIn(flow)).toEqual(["", "1", "2,4,6", "", ""]);
    const shared = await flowOf(
      `const all = [1, 2, 3].values(); all.filter(() => (all.next(), true)).toArray();`,
    );
    expect(droppedIn(shared)).toEqual(["", "", ""]);
  });

  test("no line is drawn to a list that the link's arguments changed", async () => {
    const { columns } = await flowOf(`const all = [1, 2, 3]; all.slice(all.shift()).join();`);
    expect(columns[1].items).toMatchObject([{ text: "3", from: [] }]);
  });
});
