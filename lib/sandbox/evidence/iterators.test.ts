import { expect, test } from "vitest";
import { run } from "@/lib/node/engine";
import { passageWords, passedText } from "@/lib/present/passage-words";

const GENERATORS = `function* pair() { yield 1; yield 2; }
  const none = function* () {};
  function* failing() { throw 1; }
  function* patient() { try { yield 1; } catch { yield 2; } }\n`;

/** The passage of the head of the last chain. The body is in a function, where a lone call is not usually traced. */
async function lastHead(body) {
  const { trace } = await run(`${GENERATORS}function main() { ${body} }\nmain();`);
  const samples = Object.values(trace).flatMap(({ samples }) => samples);
  return samples.findLast(({ steps }) => steps[2]).activity[0].passage;
}

test.each([
  ["pair()", "[...once];", "already used up"],
  ["pair()", "for (const n of once);", "already used up"],
  ["pair()", "Array.from(once);", "already used up"],
  ["pair()", "const [...all] = once;", "already used up"],
  ["pair()", "const [first] = once;", "already closed"],
  ["pair()", "for (const n of once) break;", "already closed"],
  ["failing()", "try { [...once]; } catch {}", "already ended by an error"],
  ["pair()", "try { once.throw(1); } catch {}", "already ended by an error"],
  ["none()", "", "no items"],
  ["none()", "[...once];", "already used up"],
  ["[1].values()", "[...once];", "already used up"],
  ["[].values()", "", "no items"],
  ["new Set([1]).keys()", "[...once];", "already used up"],
])("%s after `%s` reads %s", async (source, use, words) => {
  expect(passageWords(await lastHead(`const once = ${source}; ${use} once.map(String).toArray();`))).toBe(
    words,
  );
});

test("an iterator that goes on after it was closed is not called closed", async () => {
  const passage = await lastHead(`let n = 0;
    const again = Iterator.from({ next: () => ({ value: ++n, done: n > 2 }) });
    const [first] = again; again.map(String).toArray();`);
  expect([passageWords(passage), passedText(passage)]).toEqual([undefined, "2"]);
});

test("an item that a generator yields in answer to throw is recorded", async () => {
  const passage = await lastHead(`const one = patient(); one.drop(0).drop(0); one.next(); one.throw(0);`);
  expect(passedText(passage)).toBe("1, 2");
});
