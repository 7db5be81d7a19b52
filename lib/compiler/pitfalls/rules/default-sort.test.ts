import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, fixes } = checksFor("default-sort");

cases({
  numbers: `
    const laps: readonly number[] = [78, 102];
    console.log(laps.toSorted()); // warns
    console.log(["a"].map((word) => word.length).sort()); // warns
    console.log([10n, 9n].sort()); // warns
    console.log([10, undefined].sort()); // warns`,
  "correct code that looks alike": `
    console.log(["10", "9"].sort(), [10, 9].sort((a, b) => a - b), new Int8Array([10, 9]).sort());
    console.log([10, "a"].sort(), ([] as any[]).sort(), [].sort());
    class Hand extends Set<number> { sort() { return this; } }
    console.log(new Hand().sort());`,
});

fixes({
  numbers: ["console.log([100, 20].sort().join());", "sort((a, b) => a - b)", "20,100"],
  "big integers": ["console.log([100n, 20n].sort().join());", "Number(a - b)", "20,100"],
});
