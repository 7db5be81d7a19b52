import fc from "fast-check";
import { expect, test } from "vitest";
import { analyse } from "@/lib/node/engine";
import { applyEdits } from "@/lib/model/text";
import { warningsIn } from "./testing/rule-checks";
import samples from "./testing/samples.json";

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

test.each(samples)("$name", async ({ source, pitfalls }) => {
  expect(await warningsIn(source.join("\n"))).toEqual(pitfalls);
});

test("half-typed code gets warnings that lie within it, and never an exception", async () => {
  const damaged = fc
    .tuple(
      fc.constantFrom(...samples.map(({ source }) => source.join("\n"))),
      fc.nat(),
      fc.option(fc.nat(12)),
    )
    .map(([text, at, gap]) => {
      const cut = at % text.length;
      return text.slice(0, cut) + (gap === null ? "" : text.slice(cut + gap));
    });
  let fixes = 0;
  const staysWithin = fc.asyncProperty(damaged, async (text) => {
    for (const { start, end, fix } of (await analyse(text)).pitfalls) {
      expect(0 <= start && start < end && end <= text.length).toBe(true);
      if (!fix) continue;
      fixes++;
      expect(applyEdits(text, fix.edits)).not.toBe(text);
    }
  });
  await fc.assert(staysWithin, { seed: 1, numRuns: 150 });
  expect(fixes).toBeGreaterThan(0);
});

test("the longest chain allowed is read to its end", async () => {
  const source = `class Sum { add(): Sum { return new Sum(); } many() { return this${".add()".repeat(120)}; } }
    new Sum()${".many()".repeat(120)};`;
  expect(await warningsIn(source)).toEqual(["discarded-result@2"]);
});

test("very long trails of calls and variables end in silence", async () => {
  const source = `class Deep {
      ${lines(1500, (n) => `m${n}(): Deep { return this.m${n + 1}(); }`)}
      m1500(): Deep { return new Deep(); }
      aliased(): Deep { const v0: Deep = new Deep(); ${lines(1500, (n) => `const v${n + 1}: Deep = v${n};`)} return v1500; }
    }
    new Deep().m0(); new Deep().aliased();`;
  expect(await warningsIn(source)).toEqual([]);
});
