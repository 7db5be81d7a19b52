import { expect, test } from "vitest";
import { printedByNode } from "@/lib/node/testing/plain-node";
import { watchChains } from "@/lib/libraries/testing/watch-chains";

test("Moment's changes are mutations, its caches are not, and no locale is called", async () => {
  const source = `import moment from "moment";
    let calls = 0;
    moment.updateLocale("en", { postformat: (text) => (calls++, text) });
    const date = moment.utc("2024-03-15").add(1, "day").utcOffset(-90);
    console.log(date.isValid(), date.format(), date.clone().format("LL"), calls);
    console.log(moment.duration(2, "h").add(1, "m").humanize(), moment.invalid().add(1, "d").isValid(), calls);`;
  const { texts, mutations, output } = await watchChains(source);
  expect(output).toBe(printedByNode(source));
  expect(mutations).toEqual([
    "2024-03-16 00:00:00 UTC",
    "2024-03-15 22:30:00 -01:30",
    "duration of 2 hours, 1 minute",
  ]);
  expect(texts).toContain("Invalid Date");
});
