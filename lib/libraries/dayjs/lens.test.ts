import { expect, test } from "vitest";
import { compile } from "@/lib/compiler/emit/compile";
import { inspectProgram } from "@/lib/node/testing/inspect-program";
import { printedByNode } from "@/lib/node/testing/plain-node";
import { expectShownAsAnswered, generateChains, watchChains } from "@/lib/libraries/testing/watch-chains";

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

test("a date reads as Day.js formats it", async () => {
  const setUp = `import dayjs from "dayjs";
    import utc from "dayjs/plugin/utc";
    import timezone from "dayjs/plugin/timezone";
    import "dayjs/locale/de";
    dayjs.extend(utc).extend(timezone);
    const answer = (date) => [
      date.format("YYYY-MM-DD HH:mm:ss.SSS ").replace(".000", "") + (date.isUTC() && !date.utcOffset() ? "UTC" : date.format("Z")),
      date.$x.$timezone, date.locale() !== "en" && date.locale()].filter(Boolean).join(", ");`;
  const links = [
    "add(7, 'month')",
    "endOf('day')",
    "startOf('week')",
    "utc()",
    "local()",
    "utcOffset(330)",
    "utcOffset(-3, true)",
    "utcOffset(0)",
    "tz('America/New_York')",
    "locale('de')",
  ];
  await expectShownAsAnswered(
    setUp,
    generateChains(["dayjs('2024-03-09 12:30')", "dayjs.utc('2023-12-31')"], links),
  );
});

test("an imported locale type-checks and works, and only then is it downloaded", async () => {
  const source = `import dayjs from "dayjs";
    import "dayjs/locale/de.js";
    import french from "dayjs/locale/fr.js";
    console.log(dayjs("2024-03-15").locale("de").format("MMMM"), dayjs("2024-03-15").locale(french).format("MMMM"));`;
  const { analysis, output } = await inspectProgram(source);
  expect([...analysis.problems, ...analysis.notices]).toEqual([]);
  expect(output).toEqual(["März mars"]);
  expect(compile(`import dayjs from "dayjs"; dayjs().locale();`).program.libraries).toEqual(["dayjs"]);
});
