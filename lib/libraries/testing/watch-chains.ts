import fc from "fast-check";
import { expect } from "vitest";
import { compile } from "@/lib/compiler/emit/compile";
import { execute, run } from "@/lib/node/engine";
import { preview } from "@/lib/model/snapshot";

const printed = ({ entries }) => entries.map(({ text }) => text).join("\n");

/** Runs a program without type-checking it, and gives every head, link and stage that was recorded. */
export async function watchChains(source) {
  const result = await run(source);
  const samples = Object.values(result.trace).flatMap(({ samples }) => samples.slice(0, 1));
  const describe = (record) => ({
    ...record,
    text: record.value ? preview(record.value) : "",
    verdict: record.mutation?.verdict,
  });
  const steps = samples.flatMap(({ steps }) => Object.values(steps).map(describe));
  return {
    samples,
    steps,
    stages: samples.flatMap(({ stages = {} }) => Object.values(stages).map(describe)),
    texts: steps.map(({ text }) => text),
    /** What each receiver that a link changed looked like afterwards. */
    mutations: steps
      .filter(({ verdict }) => verdict === "changed")
      .map(({ mutation }) => mutation.changes[0].after),
    output: printed(result),
  };
}

/** What the sandbox prints with tracing off. It is for code that plain Node cannot run: the document and the database. */
export async function printedUntraced(source) {
  const result = await execute(compile(source, false).program);
  expect(result.trace, "the trace of an untraced run").toEqual({});
  return printed(result);
}

/**
 * Runs many expressions in one program. For each, gives what the inspector shows of its value, and what the
 * program's own `answer` function says of it. An expression that throws is left out. Each goes through `eval`,
 * so that no time is spent on tracing its own links.
 */
export async function shownAndAnswered(setUp, expressions) {
  const { samples, output } = await watchChains({
    language: "js",
    text: `${setUp}
    const probe = { mark: (at) => ({ probed: at, look: (value) => value }) };
    const answers = [];
    ${expressions
      .map(
        (expression, at) => `try { const value = eval(${JSON.stringify(expression)});
          probe.mark(${at}).look(value);
          answers.push([${at}, await answer(value)]); } catch {}`,
      )
      .join("\n")}
    for (const one of answers) console.log(JSON.stringify(one));`,
  });
  const shown = new Map();
  for (const { steps } of samples) {
    const texts = Object.values(steps).map(({ value }) => (value ? preview(value, 2_000) : ""));
    const at = /^{ probed: (\d+)/.exec(texts.at(-2))?.[1];
    if (at) shown.set(Number(at), texts.at(-1));
  }
  const results = output
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  expect(results.length, "expressions that ran").toBeGreaterThan(expressions.length * 0.7);
  return results.map(([at, answer]) => ({ expression: expressions[at], shown: shown.get(at), answer }));
}

/** Seeded chains, each one of the heads and then up to `most` of the links. */
export const generateChains = (heads, links, { count = 30, most = 4 } = {}) =>
  fc
    .sample(fc.tuple(fc.constantFrom(...heads), fc.array(fc.constantFrom(...links), { maxLength: most })), {
      seed: 1,
      numRuns: count,
    })
    .map(([head, chosen]) => [head, ...chosen].join("."));

/** For an `answer` that gives the very text that the lens should show. */
export async function expectShownAsAnswered(setUp, expressions) {
  for (const { expression, shown, answer } of await shownAndAnswered(setUp, expressions))
    expect(shown, expression).toBe(answer);
}
