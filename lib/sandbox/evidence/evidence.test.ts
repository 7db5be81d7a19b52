import { describe, expect, test } from "vitest";
import { preview } from "@/lib/model/snapshot";
import { run } from "@/lib/node/engine";
import { inspectProgram } from "@/lib/node/testing/inspect-program";

const callsOf = ({ callbacks }, slot = 0) =>
  callbacks[slot].calls.map(({ args, result, receiverAt }) => {
    const shown = args.filter((_, at) => at !== receiverAt).map((value) => preview(value));
    return `${shown.join(", ")} → ${preview(result)}`;
  });
const signalsOf = ({ passage }) =>
  passage.signals.map(({ kind, value }) => (kind === "item" ? preview(value) : kind));
const originsOf = ({ flow }) => flow.after.rows.map(({ from }) => from);

describe("callbacks", () => {
  test("a built-in's callback shows what it was really passed", async () => {
    const { link } = await inspectProgram(`"8.9".split(".").map(parseInt).join();`);
    expect(callsOf(link("map"))).toEqual(["'8', 0 → 8", "'9', 1 → NaN"]);
    expect(link("map").callbacks[0]).toMatchObject({ name: "parseInt", parameters: 2, total: 2 });
    expect(link("split").flow).toMatchObject({
      text: "8.9",
      after: { rows: [{ from: 0, size: 1 }, { from: 2 }] },
    });
  });

  test("the reader's method gets a named function unwatched, and a literal that is called late is recorded", async () => {
    const { links } =
      await inspectProgram(`class Bus { all: Function[] = []; on(f: Function) { this.all.push(f); return this; }
      watch(o: { next(n: number): void }) { return this.on(o.next); } }
      const ring = () => 1; const bus = new Bus().on(ring).on((n: number) => n + 1).watch({ next(n) { return -n; } }).on(() => 0);
      setTimeout(() => bus.all.slice(0, 3).forEach((f) => f(4)), 5);`);
    expect(links[0].callbacks).toMatchObject([{ name: "ring", isWatched: false }]);
    expect([callsOf(links[1]), callsOf(links[2])]).toEqual([["4 → 5"], ["4 → -4"]]);
    expect(links[3].callbacks).toMatchObject([{ isWatched: true, total: 0 }]);
  });

  test("a parameter that cannot be destructured, far into the list, is still shown", async () => {
    const { link } = await inspectProgram(
      `Array.from({ length: 500 }, (_, id): any => (id === 400 ? null : { id })).map(({ id }) => id);`,
    );
    expect(link("map").callbacks[0].total).toBe(401);
    expect(link("map").callbacks[0].calls.at(-1)).toMatchObject({ number: 401, outcome: "threw" });
  });

  test("a rejection jumps over then, and an async callback shows what it settled to", async () => {
    const { links } = await inspectProgram(
      `await Promise.reject(1).then(() => 2).catch(async (n) => n + 2);`,
    );
    expect(links[1]).toMatchObject({ callbacks: [{ total: 0 }], settled: { rejected: true } });
    expect(callsOf(links[2])).toEqual(["1 → Promise { 3 }"]);
    expect(links[1].settled.order).toBeLessThan(links[2].callbacks[0].calls[0].order);
  });
});

describe("collections", () => {
  test("groups name their key, their size and each item's origin", async () => {
    const { links } = await inspectProgram(
      `Object.keys(Object\n.groupBy([1, 2, 3], (n) => (n % 2 ? "odd" : "even"))); Map\n.groupBy([1, 1], String);`,
    );
    expect(links[1].flow.after).toMatchObject({
      total: 2,
      rows: [
        { key: "odd", from: 0, size: 2 },
        { key: "odd", from: 2 },
        { key: "even", from: 1, size: 1 },
      ],
    });
    expect(originsOf(links.at(-1))).toEqual([0, 1]);
  });

  test("a Set's items keep their origins, and what is added is named", async () => {
    const { link } = await inspectProgram(
      `new Set([1, 2]).add(3).difference(new Set([2])); new Map().set("kg", [1]);`,
    );
    expect(originsOf(link("add"))).toEqual([0, 1, undefined]);
    expect(originsOf(link("difference"))).toEqual([0, 2]);
    expect([link("add"), link("set")].map(({ mutation }) => mutation.changes[0].summary)).toEqual([
      "added 3",
      "added 'kg' => [ 1 ]",
    ]);
  });

  test("a method of the reader's gets no origins, even under a built-in's name", async () => {
    const { link } = await inspectProgram(
      `class Odd extends Array { slice() { return [2, 1]; } } Odd.of(1, 2).slice();`,
    );
    expect(originsOf(link("slice"))).toEqual([undefined, undefined]);
  });

  test("a million items are counted exactly, and few are kept", async () => {
    const { link, result } = await inspectProgram(
      `Array.from({ length: 1e6 }, (_, n) => n).filter((n) => n % 1000 === 999).map((n) => n.toFixed()).join();`,
    );
    expect(link("filter")).toMatchObject({
      count: 1000,
      callbacks: [{ total: 1e6 }],
      flow: { before: { total: 1e6 } },
    });
    expect(link("filter").flow.before.rows.at(-1)).toMatchObject({ index: 49_999, value: { text: "49999" } });
    expect(JSON.stringify(result).length).toBeLessThan(200_000);
  });
});

describe("iterators", () => {
  const COUNT = "function* count() { for (let n = 1; ; n++) yield n; }\n";

  test("items are recorded in the order of pulling, with their origins", async () => {
    const { link } = await inspectProgram(`${COUNT}count().filter((n) => n % 2 === 1).take(2).toArray();`);
    expect(signalsOf(link("filter"))).toEqual(["1", "3", "closed"]);
    expect(signalsOf(link("take"))).toEqual(["1", "3", "end"]);
    expect(
      link("filter")
        .passage.signals.slice(0, 2)
        .map(({ from }) => from),
    ).toEqual([0, 2]);
    expect(link("take").passage.signals[0].order).toBeLessThan(link("filter").passage.signals[1].order);
    expect(link("filter").mutation.isIterator).toBe(true);
  });

  test.each([
    ["[1].values().map(String)", "toArray()", "used-up"],
    ["count().drop(1)", "take(1).toArray()", "closed"],
  ])("%s is known to be over after %s", async (source, use, wasOver) => {
    const { result, analysis } = await inspectProgram(
      `${COUNT}const once = ${source}; once.${use}; once.drop(0).toArray();`,
    );
    expect(result.trace[analysis.chains.at(-1).id].samples[0].activity[0].passage).toMatchObject({
      wasOver,
      total: 0,
    });
  });

  test("an async generator's items are recorded", async () => {
    const { link } = await inspectProgram(
      `const feed = { async *read() { yield 1; yield 2; } }; for await (const n of feed\n.read());`,
    );
    expect(signalsOf(link("read"))).toEqual(["1", "2", "end"]);
  });

  test("a search that never ends keeps its counts", async () => {
    const { link, result } = await inspectProgram(
      `${COUNT}count().filter((n) => n < 0).take(1).toArray();`,
      (text) => run(text, 3_000),
    );
    expect(result.status).toBe("timed-out");
    expect(link("filter").callbacks[0].total).toBeGreaterThan(1000);
  });
});

describe("pipes", () => {
  test("each stage of a stream has its values and its ending", async () => {
    const { link } = await inspectProgram(`import { catchError, map, of, take } from "rxjs";
      of(1, 2, 3).pipe(map((n) => { if (n > 1) throw new Error("no"); return n; }), catchError(() => of(8, 9)), take(2)).subscribe();`);
    expect(link("pipe").stageViews.map(signalsOf)).toEqual([
      ["1", "error"],
      ["1", "8", "closed"],
      ["1", "8", "end"],
    ]);
    expect(callsOf(link("pipe").stageViews[0])).toEqual(["1, 0 → 1", "2, 1 → Error: no"]);
  });

  test("a stream that nobody subscribes to is not run", async () => {
    const { link, output } = await inspectProgram(
      `import { of, tap } from "rxjs"; of(1).pipe(tap(console.log));`,
    );
    expect([link("pipe").stageViews[0].passage.requests, output]).toEqual([0, []]);
  });

  test.each([
    ["(value, ...steps) => steps.reduce((held, step) => step(held), value)", ["' a'", "'a'", "1"]],
    ["(value, ...steps) => (kept.push(...steps), steps[1](steps[0](value)))", ["' a'"]],
  ])("stages passed by name to %s", async (pipe, values) => {
    const { trace } = await run(
      `const kept = []; const pipe = ${pipe}; const trim = (s) => s.trim(), size = (s) => s.length; pipe(" a", trim, size);`,
    );
    const { stages } = Object.values(trace).at(-1).samples[0];
    expect(Object.values(stages).map(({ value }) => preview(value))).toEqual(values);
  });
});

test("one object has one number in every chain", async () => {
  const { links } = await inspectProgram(
    `const one = new Set().add(1); new Set().add(2); one.add(3).add(4);`,
  );
  expect(links.map(({ objectNumber }) => objectNumber)).toEqual([0, 1, 0, 0]);
});

test("each of the first 100 runs is recorded", async () => {
  const { trace } = await run(`for (let n = 1; n <= 150; n++) [n].map((m) => m * 2).at(0);`);
  expect(Object.values(trace)[0].samples.map(({ steps }) => steps[2].value.text)).toEqual(
    Array.from({ length: 100 }, (_, n) => String(2 * n + 2)),
  );
});

test("a logged object is kept as it was, beside Node's text", async () => {
  const { entries } = await run(
    `const deep = { a: { b: { c: { d: 1 } } } }; console.log("got", deep); deep.a.b.c.d = 2;`,
  );
  expect(entries[0].text).toBe("got { a: { b: { c: [Object] } } }");
  expect(entries[0].values.map((value) => preview(value))).toEqual(["{ a: { b: { c: { d: 1 } } } }"]);
});
