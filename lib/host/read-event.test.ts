import { expect, test } from "vitest";
import { readEvent } from "./read-event";
import { RunRecorder } from "./run-recorder";

const place = { chain: 0, run: 1, step: 1 };
const cyclic = { kind: "object", text: "", entries: [] };
cyclic.entries.push({ label: "", value: cyclic }, { label: "", value: cyclic });

test.each([
  ["nothing", null],
  ["an unknown type", { type: "navigate" }],
  ["text that is an object", { type: "console", entry: { level: "log", text: {} } }],
  ["an entry past the limit", { type: "console", entry: { level: "log", text: "x".repeat(10_001) } }],
  [
    "a step past the limit",
    { type: "step", place: { ...place, step: 1e9 }, record: { outcome: "returned" } },
  ],
  [
    "a cyclic value",
    { type: "settled", place, value: cyclic, settling: { order: 1, turn: 0, rejected: false } },
  ],
  ["a huge sparse list", { type: "counts", chain: 0, counts: new Array(2 ** 31) }],
])("drops %s", (_, message) => {
  expect(readEvent(message)).toBeUndefined();
});

test("well-formed messages cannot grow the result without end", () => {
  const recorder = new RunRecorder({ modules: [{ chains: { 0: ["a", ".b"] } }], libraries: [] });
  for (let run = 1; run < 3_000; run++) {
    recorder.record(readEvent({ type: "console", entry: { level: "log", text: "x" } }));
    recorder.record(readEvent({ type: "step", place: { ...place, run }, record: { outcome: "returned" } }));
    recorder.record(readEvent({ type: "counts", chain: run, counts: [1] }));
  }
  const { entries, trace } = recorder.result("finished");
  expect([entries.length, Object.keys(trace).length, trace[0].samples.length]).toEqual([1_000, 1, 101]);
});
