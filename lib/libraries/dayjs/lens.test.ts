import { expect, test } from "vitest";
import { printedByNode } from "@/lib/node/testing/plain-node";
import { watchChains } from "@/lib/libraries/testing/watch-chains";

test("Day.js shows each date in its own zone, without calling a plug-in", async () => {
  const source = `import dayjs from "dayjs";
    import utc from "dayjs/plugin/utc.js";
    import duration from "dayjs/plugin/duration.js";
    let calls = 0;
    dayjs.extend(utc).extend(duration).extend((_, { prototype }) => {
      for (const name of ["format", "valueOf", "isValid", "toString", "toISOString", "utcOffset"]) {
        const method = prototype[name];
        prototype[name] = function (...args) { calls++; return method.apply(this, args); };
      }
    });
    console.log(dayjs.utc("2024-03-15").endOf("month").utcOffset(330).format(), calls);
    console.log(dayjs("never").add(1, "day").isValid(), dayjs.duration({ hours: 2 }).add(90, "m").asHours(), calls);`;
  const { steps, texts, mutations, output } = await watchChains(source);
  expect(output).toBe(printedByNode(source));
  expect(mutations).toEqual([]);
  expect(texts).toContain("2024-03-31 23:59:59.999 UTC");
  expect(texts).toContain("2024-04-01 05:29:59.999 +05:30");
  expect(texts).toContain("duration of 3 hours, 30 minutes");
  expect(steps.find(({ text }) => text === "Invalid Date").value.isAlert).toBe(true);
});
