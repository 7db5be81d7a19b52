import { expect, test } from "vitest";
import { analyse } from "@/lib/node/engine";
import { warningsIn } from "./testing/rule-checks";

const inJavaScript = (text: string) => ({ text, language: "js" as const });

test.each([
  ["async-callback", "x.lines.forEach(async (line) => { await y(line); });"],
  ["async-callback", "return x.filter(async (row) => y(row));"],
  ["missing-return", "return x.filter((row) => { row.open === true; }).map((row) => row.id);"],
  ["missing-return", "return x.find((row) => { row.name.startsWith('a'); });"],
  ["missing-return", "return x.map((row) => { row.id; });"],
  ["missing-return", "return x.reduce((all, row) => { all[row.id] = row; }, {});"],
  ["missing-return", "return x.then((reply) => { reply.json(); }).then((data) => y(data));"],
  ["discarded-result", "x.trim().toLowerCase(); return x;"],
  ["discarded-result", "x.name.toUpperCase(); return x;"],
  ["discarded-result", "x.replace(/ /g, '-'); return x;"],
  ["discarded-result", "x.filter((row) => row.open).map((row) => row.id); return x;"],
  ["extra-arguments", "return x.split(',').map(parseInt);"],
  ["not-a-callback", "return x.catch(console.log('failed'));"],
])("the shape of the call shows %s in %s", async (rule, body) => {
  expect(await warningsIn(inJavaScript(`function f(x, y) { ${body} }`))).toEqual([`${rule}@1`]);
});

test.each([
  "x.find({ a: 1 }).sort({ at: -1 }).limit(2);",
  "x.filter('/a'); x.filter((row) => row > 3); x.trim(); x.replace('/home'); x.slice(1); x.fill({ a: 1 });",
  "x.forEach((chunk) => { console.log(chunk); });",
  "return x.find(function (error, rows) { y(rows); });",
  "await x.forEach(async (row) => { await y(row); });",
  "return x.filter(async (row) => y(row)).toArray();",
  "x.check('name').trim().toLowerCase();",
  "return x.catch(String(y));",
  "cy.get('a').then((link) => { y(link); }).then((link) => y(link));",
])("an unknown object may have its own methods: %s", async (body) => {
  expect(await warningsIn(inJavaScript(`async function f(x, y) { ${body} }`))).toEqual([]);
});

test.each([
  ["function f(x) { x.trim(); return x; } f(' a'); f('b');", ["discarded-result@1"]],
  ["const f = ({ rows }) => { rows.concat(1); return rows; }; f({ rows: [2] });", ["discarded-result@1"]],
  [
    "function f(x) { return x.filter((n) => n > 0).sort(); } function g(y) { return f(y); } g([9, 10]);",
    ["default-sort@1"],
  ],
  [
    "function f(x) { return x.reverse().at(0); } const all = ['a']; console.log(f(all), all);",
    ["mutates-source@1"],
  ],
  ["function f(x) { x.trim(); return x; } f(' a'); f({ trim() {} });", []],
  ["function f(x) { x.trim(); return x; } f(' a'); [].forEach(f);", []],
  ["function f(x) { x.forEach(async () => {}); } f({ async forEach(job) { await job(); } });", []],
  ["function f(x) { x.trim(); return f(x); } f(' a');", []],
])("the callers decide in %s", async (text, expected) => {
  expect(await warningsIn(inJavaScript(text))).toEqual(expected);
});

test("a loop is not offered for what may be a Map", async () => {
  const { pitfalls } = await analyse(
    inJavaScript("async function f(x) { x.forEach(async (one) => { await one; }); }"),
  );
  expect(pitfalls.map(({ rule, fix }) => [rule, fix])).toEqual([["async-callback", undefined]]);
});
