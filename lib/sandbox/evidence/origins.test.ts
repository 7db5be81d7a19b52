import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "@/lib/node/engine";

// The reference runs each method on items that are boxed with their index, where no origin is in doubt.
const bound = fc.integer({ min: -80, max: 80 });
const small = fc.integer({ min: 0, max: 3 });
const link = fc.oneof(
  small.map((n) => `.filter((x, i) => (val(x) + i) % 4 !== ${n})`),
  small.map((n) => `.filter((x, i) => i > 55 && val(x) !== ${n})`),
  small.map((n) => `.flatMap((x, i) => (i % 4 === ${n} ? x : Array(val(x)).fill(x)))`),
  fc.constantFrom(
    ".map((x) => x)",
    ".reverse()",
    ".toReversed()",
    ".slice()",
    ".concat([made(1)], made(2))",
    ".flat()",
  ),
  fc.constantFrom(".sort((a, b) => val(a) - val(b))", ".toSorted((a, b) => (val(b) % 2) - (val(a) % 2))"),
  fc.tuple(fc.constantFrom("slice", "splice"), bound, bound).map(([name, a, b]) => `.${name}(${a}, ${b})`),
  fc.tuple(bound, small).map(([start, count]) => `.toSpliced(${start}, ${count}, made(1), made(1))`),
  fc.constantFrom(".with(0, made(3))", ".with(-1, made(0))"),
);
const sample = fc.tuple(fc.array(small, { minLength: 1, maxLength: 70, size: "max" }), link);

function reference(numbers, text) {
  const boxed = numbers.map((value, from) => ({ value, from }));
  return new Function("list", "val", "made", `return list${text}`)(
    boxed,
    ({ value }) => value,
    (value) => ({ value }),
  );
}

test("each item of 600 generated links has the origin that a boxed copy of it has", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(sample, { minLength: 100, maxLength: 100 }), async (samples) => {
      const chains = samples.map(([numbers, text]) => `[${numbers}]${text};`);
      const { trace } = await run(`const val = (n) => n, made = val;\n${chains.join("\n")}`);
      const flows = Object.values(trace)
        .filter(({ samples }) => samples[0]?.steps[0].flow && samples[0].steps[1].flow?.kind !== "unknown")
        .map(({ samples }) => samples[0].steps[1].flow);
      expect(flows).toHaveLength(samples.length);
      for (const [index, [numbers, text]] of samples.entries()) {
        const { before, after } = flows[index];
        const expected = reference(numbers, text);
        expect(after.total, text).toBe(expected.length);
        expect(
          after.rows.map(({ from }) => from),
          text,
        ).toEqual(expected.slice(0, 50).map(({ from }) => from));
        for (const { from } of after.rows.filter((row) => row.from !== undefined))
          expect(before.rows.find((row) => row.index === from)?.value.text, text).toBe(String(numbers[from]));
      }
    }),
    { seed: 20264, numRuns: 6, endOnFailure: true },
  );
});
