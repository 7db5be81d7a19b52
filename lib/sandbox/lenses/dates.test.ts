import { expect, test } from "vitest";
import { printedByNode } from "@/lib/node/testing/plain-node";
import { watchChains } from "./testing/watch-chains";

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
