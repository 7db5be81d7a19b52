import { expect, test } from "vitest";
import { printedByNode } from "@/lib/node/testing/plain-node";
import { watchChains } from "@/lib/libraries/testing/watch-chains";

const pipeWith = (last) => `import * as R from "remeda";
  let order = "";
  const total = R.pipe([1, 2, 3], R.sortBy((n) => -n),
    R.map((n) => ((order += "m" + n), n * 2)), R.filter((n) => ((order += "f" + n), n > 2)), ${last});
  console.log(total, order);`;

test("each stage that makes a list shows it", async () => {
  const source = pipeWith("R.sum()");
  const { stages, output } = await watchChains(source);
  expect(output).toBe(printedByNode(source));
  expect(stages.map(({ text }) => text)).toEqual([
    "[ 1, 2, 3 ]",
    "[ 3, 2, 1 ]",
    "[ 6, 4, 2 ]",
    "[ 6, 4 ]",
    "10",
  ]);
});

test("fused stages stay fused, and show their calls but no list", async () => {
  const source = pipeWith("R.take(1), R.sum()");
  const { samples, stages, output } = await watchChains(source);
  expect(output).toBe("6 m3f6");
  expect(output).toBe(printedByNode(source));
  expect(stages.map(({ text }) => text)).toEqual(["[ 1, 2, 3 ]", "[ 3, 2, 1 ]", "6"]);
  expect(JSON.stringify(samples)).toContain("the items pass one at a time");
});
