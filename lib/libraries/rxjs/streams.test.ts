import fc from "fast-check";
import { expect, test } from "vitest";
import { watchChains } from "@/lib/libraries/testing/watch-chains";
import { preview } from "@/lib/model/snapshot";
import { inspectProgram } from "@/lib/node/testing/inspect-program";
import { printedByNode } from "@/lib/node/testing/plain-node";
import { summarise } from "@/lib/present/step-summary";
import { wavesOf } from "@/lib/present/waves";

const inspect = (source) => inspectProgram(`import * as rx from "rxjs";\n${source}`);
const textOf = ({ kind, value }) => (kind === "item" ? preview(value) : kind);
const rowOf = (view) => {
  const { words, shown } = summarise("", view);
  return [words, shown && preview(shown)].filter(Boolean).join(": ");
};

const PRELUDE = `import * as rx from "rxjs";
const failing = () => new rx.Observable((to) => { to.next(1); to.next(2); to.error(0); });
function drive(stream, hot, other, acts) {
  const open = [stream.subscribe({ error() {} })];
  for (const [at, act] of acts.entries()) {
    if (act === "subscribe") open.push(stream.subscribe({ error() {} }));
    else if (act === "unsubscribe") open.pop()?.unsubscribe();
    else if (act === "other") other.next(at);
    else if (act === "other fails") other.error(0);
    else hot[act](at);
  }
}
// The reference: RxJS's own tap, between every two stages.
const spy = (lanes, lane = lanes[lanes.push([]) - 1]) => (source) => rx.defer(() => {
  const seen = lane[lane.push([]) - 1];
  const note = (kind) => () => seen.push(kind);
  return source.pipe(rx.tap({ next: (n) => seen.push(String(n)), error: note("error"), complete: note("end"), unsubscribe: note("closed") }));
});
`;

const generatedPipe = fc.record({
  head: fc.constantFrom("rx.of(1, 2, 3)", "failing()", "hot.asObservable()", "hot.asObservable()"),
  stages: fc.array(
    fc.constantFrom(
      "rx.map((n) => n + 1)",
      "rx.map((n) => { if (n === 2) throw 0; return n; })",
      "rx.filter((n) => n % 2)",
      "rx.take(2)",
      "rx.first()",
      "rx.last()",
      "rx.takeWhile((n) => n < 3)",
      "rx.takeUntil(other)",
      "rx.takeUntil(other)",
      "rx.skipUntil(other)",
      "rx.sample(other)",
      "rx.mergeWith(other)",
      "rx.raceWith(other)",
      "rx.startWith(7)",
      "rx.retry(1)",
      "rx.repeat(2)",
      "rx.share()",
      "rx.shareReplay(1)",
      "rx.finalize(() => {})",
      "rx.switchMap((n) => rx.of(n))",
      "rx.switchMap(() => other)",
      "rx.catchError(() => rx.of(9))",
      "rx.catchError(() => other)",
      "rx.count()",
      "rx.identity",
    ),
    { minLength: 1, maxLength: 4 },
  ),
  acts: fc.array(
    fc.constantFrom(
      "next",
      "next",
      "next",
      "other",
      "other",
      "other fails",
      "complete",
      "error",
      "subscribe",
      "unsubscribe",
    ),
    { minLength: 3, maxLength: 6 },
  ),
});

test.each([1, 2, 3, 4])(
  "each stage of 30 generated pipes has the signals that plain RxJS sends (seed %i)",
  async (seed) => {
    const pipes = fc.sample(generatedPipe, { seed, numRuns: 30 });
    const program = (write) =>
      PRELUDE +
      pipes
        .map(({ head, stages, acts }) => {
          const [operators, after] = write(stages);
          return `{ const hot = new rx.Subject(), other = new rx.Subject(), lanes = [];
          drive(${head}.pipe(${operators}), hot, other, ${JSON.stringify(acts)}); ${after} }`;
        })
        .join("\n");
    const expected = printedByNode(
      program((stages) => [
        stages.map((stage) => `${stage}, spy(lanes)`),
        "console.log(JSON.stringify(lanes));",
      ]),
    ).split("\n");
    const { samples, output } = await watchChains(program((stages) => [stages, ""]));
    const recorded = samples
      .filter(({ stages }) => stages)
      .map(({ stages, activity }) =>
        Object.keys(stages).map((key) => {
          const { requests, signals } = activity[key].passage;
          return Array.from({ length: requests }, (_, number) =>
            signals.filter(({ subscription }) => subscription === number).map(textOf),
          );
        }),
      );
    expect(recorded, output).toHaveLength(pipes.length);
    for (const [at, pipe] of pipes.entries())
      expect(recorded[at], JSON.stringify(pipe)).toEqual(JSON.parse(expected[at]));
  },
);

test.each([
  [
    "two subscriptions",
    `const s = rx.of(1, 2).pipe(rx.map((n) => n * 5)); s.subscribe(); s.subscribe();`,
    "2 subscriptions: 5, 10 | 5, 10",
  ],
  [
    "a retry",
    `rx.of(1, 2).pipe(rx.map((n) => { if (n > 1) throw "no"; return n; }), rx.retry(1)).subscribe({ error() {} });`,
    "2 subscriptions: 1, 'no' | 1, 'no'",
  ],
  [
    "many repeats",
    `rx.of(1).pipe(rx.map((n) => n), rx.repeat(60)).subscribe();`,
    "60 subscriptions, 60 values in all: 1 | 1 | 1 | 1 | 1 | …",
  ],
])("the row of a stage with %s keeps them apart", async (_, source, row) => {
  expect(rowOf((await inspect(source)).stages[0].view)).toBe(row);
});

test.each([
  [
    "an earlier subscriber",
    `const s = new rx.Subject<number>(); rx.merge(s).subscribe(); s\n.next(1);`,
    "Subject",
  ],
  [
    "a subscriber that came after a later run",
    `const s = rx.of(1); const make = () => s.pipe(rx.take(1)); const all = [make(), make()]; all[0].subscribe();`,
    "no values seen",
  ],
])("a source with %s is not said to have none", async (_, source, row) => {
  const { analysis, views } = await inspect(source).then(withHeads);
  expect(rowOf(views[analysis.chains.findLastIndex(({ steps }) => /next|pipe/.test(steps[1]?.name))])).toBe(
    row,
  );
});

function withHeads({ analysis, result }) {
  const views = analysis.chains.map(({ id }) => {
    const sample = result.trace[id]?.samples[0];
    return { ...sample?.steps[0], ...sample?.activity?.[0] };
  });
  return { analysis, views };
}

test("the functions of an object that is given to an operator show their calls", async () => {
  const { stages } = await inspect(
    `rx.of(1, 2).pipe(rx.tap({ next: (n) => n, error() {}, complete() {} }), rx.retry({ count: 1, delay: () => rx.of(0) })).subscribe();`,
  );
  expect(stages.map(({ view }) => view.callbacks.map(({ name, total }) => `${name} ${total}`))).toEqual([
    ["next 2", "error 0", "complete 1"],
    ["delay 0"],
  ]);
});

test("a subscription that ends later reads closed", async () => {
  const { links } = await inspect(
    `rx.timer(5).pipe(rx.take(1)).subscribe(); rx.NEVER.pipe(rx.take(1)).subscribe();`,
  );
  expect(links.filter(({ name }) => name === "subscribe").map(({ value }) => value)).toEqual([
    "Subscription, closed",
    "Subscription, open",
  ]);
});

const BUSY = "(n) => { for (const end = Date.now() + 15; Date.now() < end; ); return n; }";

test.each([
  ["a slow callback", `rx.of(1).pipe(rx.identity, rx.map(${BUSY})).subscribe();`, ["0: 1 1", "0: end end"]],
  [
    "timers",
    `rx.interval(10).pipe(rx.take(1), rx.map(${BUSY}), rx.delay(1)).subscribe();`,
    ["10: 0 0 -", "10: end end -", "11: - - 0", "11: - - end"],
  ],
  [
    "a promise between two stages",
    `const s = new rx.Subject(); s.pipe(rx.identity, rx.mergeMap(async (n) => n)).subscribe(); s.next(1); s.next(2);`,
    ["0: 1 -", "0: 2 -", "0: - 1", "0: - 2"],
  ],
  [
    "takeUntil",
    `const stop = new rx.Subject(); new rx.BehaviorSubject(1).pipe(rx.map((n) => n + 1), rx.takeUntil(stop)).subscribe(); stop.next(0);`,
    ["0: 2 2", "0: closed end"],
  ],
])("marble columns follow causes with %s", async (_, source, columns) => {
  const { stages } = await inspect(source);
  const waves = wavesOf(stages.map(({ view }) => view.passage));
  expect(
    waves.map(
      ({ at, signals }) => `${at}: ${signals.map((signal) => (signal ? textOf(signal) : "-")).join(" ")}`,
    ),
  ).toEqual(columns);
});

test("a stream that was subscribed to before says that its count leaves that out", async () => {
  const { heads } = await inspect(`const one = rx.of(1);${"\none.pipe(rx.identity).subscribe();".repeat(3)}`);
  expect(heads.map(({ view }) => rowOf(view))).toEqual([
    "3 subscriptions: 1 | 1 | 1",
    "2 subscriptions from here on: 1 | 1",
    "1",
  ]);
});
