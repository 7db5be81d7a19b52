import fc from "fast-check";
import { expect, test } from "vitest";
import { compiler, execute } from "@/lib/node/engine";
import { inspectProgram } from "@/lib/node/testing/inspect-program";
import { callWords, summarise } from "@/lib/present/step-summary";

/** Sends a report for certain, however long the machine takes, and then tells the test to stop the run. */
const HANG = `function hang(): never {
  const until = Date.now() + 150;
  while (Date.now() < until);
  for (let turn = 0; turn < 1000; turn++);
  console.log("stop");
  for (;;);
}`;

const stopped = (source) =>
  inspectProgram(`${source}\n${HANG}`, (text) => {
    const stopper = new AbortController();
    const onProgress = ({ entries }) => entries.some(({ text }) => text === "stop") && stopper.abort();
    return execute(compiler.compile(text).program, { signal: stopper.signal, onProgress });
  });

test("the link that hangs is running, with its call, and the one before has an exact count", async () => {
  const { link } = await stopped("[2, 3].filter((n) => n > 0).map((n) => (n % 2 ? hang() : n)).join();");
  expect(["filter", "map", "join"].map((name) => link(name).outcome)).toEqual([
    "returned",
    "running",
    "unreached",
  ]);
  expect(link("map").callbacks[0].calls.map(({ outcome }) => outcome)).toEqual(["returned", undefined]);
  expect(["filter", "map"].map((name) => callWords(link(name).callbacks[0]))).toEqual([
    "called 2 times",
    "called at least 2 times",
  ]);
});

test("a promise that may have settled unseen is not called pending", async () => {
  const { link } = await stopped("Promise.resolve(1).then(String).then(String); hang();");
  expect(link("resolve").value).toBe("Promise { … }");
});

test.each([
  ["a head", "[hang()].slice().join();", ["running", "unreached", "unreached"]],
  [
    "a later run",
    "for (const n of [1, 2]) [n].map(() => n > 1 && hang()).join();",
    ["returned", "running", "unreached"],
  ],
  ["a link after await", "(await Promise.resolve([1])).map(hang);", ["returned", "returned", "running"]],
  [
    "code beside an await",
    "setTimeout(hang); (await new Promise<string>(() => {})).trim().trim();",
    ["returned", "unreached", "unreached"],
  ],
])("a hang in %s", async (_, source, outcomes) => {
  const { heads, links } = await stopped(source);
  expect([heads[0], ...links].slice(0, 3).map(({ outcome }) => outcome)).toEqual(outcomes);
});

test("a recursion reports as a loop does", async () => {
  const { link } = await inspectProgram(
    "const fib = (n: number): number => (n < 2 ? n : fib(n - 1) + fib(n - 2));\n[1, 99].map((n) => fib(n)).join();",
    (text) => {
      const stopper = new AbortController();
      const onProgress = ({ trace }) =>
        JSON.stringify(trace).includes('"total":2,"calls"') && stopper.abort();
      return execute(compiler.compile(text).program, { signal: stopper.signal, onProgress });
    },
  );
  expect(link("map").callbacks[0].total).toBe(2);
});

test("what was not reported is not denied", async () => {
  const { link } = await stopped(
    "function* ids() { yield 1; }\nconst tens = ids().map((n) => n * 10);\nhang();",
  );
  expect(summarise("map", link("map").view).words).toBe("no items seen");
  expect(callWords(link("map").callbacks[0])).toBe("no call seen");
});

test("the trace of a stopped program agrees with what it printed", async () => {
  const SOURCES = { array: "numbers", iterator: "numbers.values()", stream: "from(numbers)" };
  const programs = fc.record({
    kind: fc.constantFrom(...Object.keys(SOURCES)),
    size: fc.constantFrom(3, 8, 70),
    links: fc.array(fc.constantFrom("map", "filter"), { minLength: 2, maxLength: 4 }),
    hangsAt: fc.nat(),
  });
  for (const { kind, size, links, hangsAt } of fc.sample(programs, { seed: 20272, numRuns: 12 })) {
    const steps = links.map(
      (name, at) => `${name}((n: number) => (saw(${at}), ${name === "map" ? "n + 1" : "n % 4 > 0"}))`,
    );
    const chain = kind === "stream" ? `.pipe(${steps.join()})` : `.${steps.join(".")}`;
    const {
      links: shown,
      stages,
      output,
    } = await stopped(`import { filter, from, map } from "rxjs";
      const numbers = Array.from({ length: ${size} }, (_, n) => n + 1);
      let calls = 0;
      function saw(link: number) { console.log(link); if (calls++ === ${hangsAt % (size * 2)}) hang(); }
      ${SOURCES[kind]}${chain}.forEach(() => {});
      hang();`);
    const views = (kind === "stream" ? stages : shown.filter(({ name }) => links.includes(name))).map(
      ({ view }) => view,
    );
    const printed = links.map((_, at) => output.filter((text) => text === String(at)).length);
    expect(
      views.map(({ callbacks }) => callbacks?.[0].total ?? 0),
      `${kind} ${chain}`,
    ).toEqual(printed);
    for (const [at, { passage, outcome }] of views.entries()) {
      if (printed[at] > 0) expect(outcome).not.toBe("unreached");
      if (passage && at + 1 < links.length) expect(passage.total).toBe(printed[at + 1]);
    }
  }
});
