import { expect, test } from "vitest";
import { inspectProgram } from "@/lib/node/testing/inspect-program";

const CASES = [
  [`new Headers({ a: "1" })`, `set("b", "2")`, "Headers(1) { 'a' => '1' }", "true"],
  [`new Headers({ a: "1" })`, `get("a")`, "Headers(1) { 'a' => '1' }", "false"],
  [`new DOMException("late", "TimeoutError")`, `toString()`, "TimeoutError: late", "false"],
  [`new FormData()`, `append("a", "1")`, "FormData(0) {}", "true"],
  [
    `new AbortController()`,
    `abort(1)`,
    "AbortController { signal: AbortSignal { aborted: false, reason: undefined } }",
    "true",
  ],
  [
    `new Request("https://example.test/")`,
    `clone()`,
    "Request { method: 'GET', url: 'https://example.test/', headers: Headers(0) {}, bodyUsed: false }",
    "false",
  ],
  [`new Response("a")`, `text()`, "Response 200", "true"],
  [`new File(["ab"], "a.txt")`, `slice(1)`, "File { name: 'a.txt', size: 2, type: '' }", "false"],
  [`new URLSearchParams("a=1")`, `append("b", "2")`, "URLSearchParams a=1", "true"],
  [`/a/dg`, `test("a")`, "/a/dg", "true"],
  [`new Number(5)`, `toFixed()`, "Number { value: 5 }", "false"],
  [`new Intl.NumberFormat("en")`, `format(1)`, "NumberFormat { <state unknown> }", "false"],
  [`new EventTarget()`, `addEventListener("a", Date)`, "EventTarget { <state unknown> }", "unknown"],
  [
    `{ to: new TextDecoder(), read() {} }`,
    `read()`,
    "{ to: TextDecoder { <state unknown> }, read: [Function: read] }",
    "unknown",
  ],
];

test("a platform object shows its state and its changes, or says that they are unknown", async () => {
  const { links } = await inspectProgram(CASES.map(([made, call]) => `[${made}].at(0)!.${call};`).join("\n"));
  const seen = CASES.map(([made, call], at) => [made, call, links[at * 2].value, links[at * 2 + 1].mutated]);
  expect(seen).toEqual(CASES);
});

test("reading a platform object runs none of the program's code", async () => {
  const { link, output } = await inspectProgram(`let runs = 0;
    class Loud extends Headers { entries(): any { runs++; } [Symbol.iterator](): any { runs++; } }
    Object.defineProperty(AbortSignal.prototype, "aborted", { get: () => runs++ });
    [[new Loud({ a: "1" }), new AbortController().signal]].at(0)!.length.toFixed(); console.log(runs);`);
  expect(link("at").value).toBe(
    "[ Loud(1) { 'a' => '1' }, AbortSignal { aborted: false, reason: undefined } ]",
  );
  expect(output).toEqual(["0"]);
});
