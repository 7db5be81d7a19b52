import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { analyse, run } from "@/lib/node/engine";
import { groupRows, timelineOf } from "./timeline";

async function inspect(source) {
  const { chains } = await analyse(source);
  const result = await run(source);
  const timeline = timelineOf(chains, result);
  const told = groupRows(timeline.rows).flatMap(({ label, rows }) =>
    rows.length === 0
      ? label
      : rows.map(({ name, printed, note }) =>
          [label, name, ...printed.map(({ text }) => text), note].filter(Boolean).join(" | "),
        ),
  );
  const places = chains.map(({ id }) => [...(timeline.places.get(result.trace[id]) ?? [])]);
  return { ...timeline, result, told, places };
}

const TWO_CHAINS = `const failed = Promise.reject(new Error("no"));
failed
  .then(() => console.log("never"))
  .catch(() => console.log("long way"));
failed
  .catch(() => console.log("short way"));
console.log("end");`;

test.each([
  ["a module", TWO_CHAINS],
  ["a script", { language: "js", text: TWO_CHAINS }],
])("the handlers of two chains in %s share one order", async (_, source) => {
  const { told, places } = await inspect(source);
  expect(told).toEqual([
    "script | end",
    "round 1 | then | jumped over by the rejection",
    "round 1 | catch | short way",
    "round 2 | catch | long way",
  ]);
  expect(places).toEqual([
    [undefined, undefined, 2],
    [undefined, 1],
  ]);
});

test("a row says what a returned promise cost", async () => {
  const { told } = await inspect(`Promise.resolve()
    .then(() => Promise.resolve())
    .then(() => ({ then(wake) { wake(); } }))
    .finally(() => {})
    .then(() => new Promise((wake) => setTimeout(wake, 1)))
    .then(() => 1);`);
  expect(told).toEqual([
    "script",
    "round 1 | then | returned a promise: 2 extra rounds",
    "round 4 | then | returned a thenable: 1 extra round",
    "round 6 | finally | finally waits for a promise of its own: 2 extra rounds",
    "round 9 | then | returned a promise: waited for timer 1",
    "timer 1",
    "round 2 | then",
  ]);
});

test("a handler that runs after the count has ended has no round", async () => {
  const { told } = await inspect(`async function slow() { for (let n = 0; n < 200; n++) await 0; }
    slow().then(() => console.log("slow"));
    setTimeout(() => console.log("timer"));`);
  expect(told).toEqual(["later | then | slow", "timer 1 | timer"]);
});

test("a chain that ran more often than is recorded makes the timeline partial", async () => {
  const loop = (times) => `for (let n = 0; n < ${times}; n++) Promise.resolve().then(() => {});`;
  expect((await inspect(loop(100))).isPartial).toBe(false);
  expect((await inspect(loop(101))).isPartial).toBe(true);
});

const body = fc.constantFrom(
  "",
  "throw 1;",
  "return Promise.resolve();",
  "return Promise.reject(1);",
  "return { then(wake) { wake(); } };",
  "return (async () => { await 0; say('awaited #'); })();",
  "queueMicrotask(() => say('queued #'));",
  "return new Promise((wake) => timer(wake));",
);
const link = fc
  .tuple(fc.constantFrom("then", "then", "catch", "finally"), body)
  .map(([name, rest]) => `.${name}(() => { say('${name} #'); ${rest} })`);
const head = fc.constantFrom("Promise.resolve()", "Promise.reject(1)", "shared", "Promise.all([shared, 1])");
const chain = fc
  .tuple(head, fc.array(link, { minLength: 1, maxLength: 4 }), fc.boolean())
  .map(([start, links, isLate]) => {
    const text = `${start}${links.join("")}.catch(() => {});`;
    return isLate ? `timer(() => { say('timer #'); ${text} });` : text;
  });
const program = fc
  .array(chain, { minLength: 2, maxLength: 3 })
  .map((chains) => `{ const shared = Promise.resolve().then(() => {});\n${chains.join("\n")} }`);

const PLAIN = `const say = (text) => console.log(text); const timer = (work) => setTimeout(work);`;
const COUNTED = `let turn = 0, round = 0;
  const count = () => { round = 0; const tick = () => { if (++round < 99) queueMicrotask(tick); }; queueMicrotask(tick); };
  const say = (text) => console.log(text + " at " + turn + "." + round);
  const timer = (work) => setTimeout(() => { turn++; count(); work(); });
  count();`;
const inNode = (code) => execFileSync(process.execPath, { input: code }).toString().trim().split("\n");

test.each([1, 2, 3])("order, turns and rounds are those of plain Node (seed %i)", async (seed) => {
  let label = 0;
  const code = fc
    .sample(program, { seed, numRuns: 20 })
    .join("\n")
    .replaceAll("#", () => String(++label));
  const { rows, result } = await inspect(PLAIN + code);
  expect(result.entries.map(({ text }) => text)).toEqual(inNode(PLAIN + code));

  const printed = rows.flatMap((row) => row.printed.map(({ text }) => ({ ...row, text })));
  expect(printed.length).toBeGreaterThan(50);
  expect(printed.map(({ text, turn, round }) => `${text} at ${turn}.${round}`)).toEqual(
    inNode(COUNTED + code),
  );
  for (const { name, text } of printed) expect(name).toBe(/^(then|catch|finally)/.exec(text)?.[0]);
});
