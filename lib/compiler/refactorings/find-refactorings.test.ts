import fc from "fast-check";
import { expect, test } from "vitest";
import { compiler } from "@/lib/node/engine";

const SOURCE = `class Sum { n = 0; add(k: number) { this.n += k; return this; } }
const sum = new Sum(); // start
sum.add(1);
sum.add(2).add(3);
const show = async () => console.log((await sum.add(4))["add"](5)?.n.toFixed());`;

test("half-typed code gets edits that lie within it, and never an exception", async () => {
  await compiler.prepare(SOURCE);
  const position = fc.nat(SOURCE.length);
  let offered = 0;
  const staysWithin = fc.property(position, fc.oneof(fc.nat(8), position), position, (cut, gap, cursor) => {
    const text = SOURCE.slice(0, cut) + SOURCE.slice(cut + gap);
    const changes = compiler.refactorings(text, cursor % (text.length + 1));
    expect(changes).toBeDefined();
    offered += changes!.length;
    for (const { start, end } of changes!.flatMap(({ edits }) => edits)) {
      expect(0 <= start && start <= end && end <= text.length).toBe(true);
    }
  });
  fc.assert(staysWithin, { seed: 1, numRuns: 150 });
  expect(offered).toBeGreaterThan(0);
});
