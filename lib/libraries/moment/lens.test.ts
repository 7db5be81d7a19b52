import { expect, test } from "vitest";
import { compile } from "@/lib/compiler/emit/compile";
import { inspectProgram } from "@/lib/node/testing/inspect-program";
import { printedByNode } from "@/lib/node/testing/plain-node";
import { expectShownAsAnswered, generateChains, watchChains } from "@/lib/libraries/testing/watch-chains";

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

test("a date reads as Moment formats it", async () => {
  const setUp = `import moment from "moment";
    const answer = (date) => date.format("YYYY-MM-DD HH:mm:ss.SSS ").replace(".000", "") +
      (date.isUTC() ? "UTC" : date.format("Z")) + (date.locale() === "en" ? "" : ", " + date.locale());`;
  const links = [
    "add(7, 'month')",
    "endOf('day')",
    "startOf('week')",
    "utc()",
    "local()",
    "utcOffset(330)",
    "utcOffset(-3, true)",
    "clone()",
    "locale('de')",
  ];
  const heads = [
    "moment('2024-03-09 12:30')",
    "moment.utc('2023-12-31')",
    "moment.parseZone('2024-01-01T00:00+02:00')",
  ];
  await expectShownAsAnswered(setUp, generateChains(heads, links));
});

test.each([
  `console.log(moment("2024-03-15").locale("de-AT").format("MMMM"), moment.locale(), moment.locale("zz"));`,
  `import "moment/locale/fr.js"; console.log(moment("2024-03-15").format("LL"));`,
])("locales work as in Node: %s", async (code) => {
  const source = `import moment from "moment"; console.warn = () => {}; ${code}`;
  const { analysis, output } = await inspectProgram(source);
  expect([...analysis.problems, ...analysis.notices]).toEqual([]);
  expect(output).toEqual([printedByNode(source)]);
});

test("a program that does not mention locales does not download them, and is told if it needs one", async () => {
  const source = `import moment from "moment";
    try { moment("1 mars", "D MMMM", "fr"); } catch (error) { console.log(error.message); }`;
  expect(compile(source).program.libraries).toEqual(["moment"]);
  expect((await watchChains(source)).output).toContain("import 'moment/locale/fr'");
});
