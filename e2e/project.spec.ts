import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { test } from "./support/project";
import { expect } from "./support/test";

const STORE = "node_modules/.pnpm/gauges@1/node_modules/gauges";
const MAIN = `import { Trip, trips } from "~/trip";
import { gauge } from "gauges";
import { shout } from "@app/words";
export const later = () => gauge()
  .unit("bar")
  .read();
const trip = new Trip().stop("York");
trip.stop("lost");
const last = trip
  .stop(shout("Leeds"))
  .stops[1];
export const HOME = "Hull";
console.log(last, trips, trip.home(), typeof BUILD);
`;
const PNPM_WORKSPACE = {
  "package.json": { type: "module" },
  "app/tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
  "app/tsconfig.app.json":
    '{ // A comment\n "extends": "../base.json", "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }',
  "base.json": { compilerOptions: { noUncheckedIndexedAccess: true, module: "preserve" } },
  [`${STORE}/package.json`]: { name: "gauges", version: "1.0.0", exports: { types: "./types.d.ts" } },
  [`${STORE}/types.d.ts`]:
    "export interface Gauge<U> { unit<const V>(unit: V): Gauge<V>; read(): [number, U] }\nexport function gauge(): Gauge<null>;",
  "app/node_modules/gauges": { link: STORE },
  "words/package.json": { name: "@app/words", exports: "./index.ts" },
  "words/index.ts": 'export * from "./shout"; export { far } from "far";',
  "words/shout.ts":
    "const mark = await Promise.resolve('!'); export const shout = (word: string) => word + mark;",
  "app/node_modules/@app/words": { link: "words" },
  "app/src/globals.ts": "declare global { const BUILD: string } export {};",
  "app/src/trip.ts": `import { HOME } from "./main";
    export let trips = 0;
    export class Trip {
      constructor(readonly stops: string[] = []) { trips++; }
      stop(name: string) { return new Trip([...this.stops, name]); }
      home() { return HOME; }
    }`,
  "app/src/main.ts": MAIN,
};

test("a file has its project's types, and runs with its project's modules", async ({
  page,
  bench,
  project,
}) => {
  project.write(PNPM_WORKSPACE);
  await bench.goto(await project.open("app/src/main.ts:10"));
  await expect(bench.link("read")).toHaveAttribute("data-type", '[number, "bar"]');
  await expect(bench.link("[]")).toHaveAttribute("data-type", "string | undefined");
  await expect(bench.root.getByTestId("problem")).toHaveCount(0);
  await expect(bench.root.getByTestId("link-detail")).toHaveAttribute("data-line", "10");
  await expect(bench.root.getByTestId("signature")).toHaveText("stop(name: string): Trip");
  expect(await bench.run()).toEqual(["Leeds! 4 Hull undefined"]);
  await bench.button("Share").click();
  await expect(page.getByText("carries only this file")).toBeVisible();
  await page.keyboard.press("Escape");

  await bench.typeAtEnd("later();");
  expect((await bench.run()).at(-1)).toContain('the module "gauges"');
  await bench.typeAtEnd("\ntrip.");
  await expect(page.locator(".suggest-widget")).toContainText("stops");
});

test("the link on the given line is selected and in view, far down a long file", async ({
  bench,
  project,
}) => {
  const chain = (_, n) =>
    `export const size${n} = [${n}].map(String)\n  .slice()\n  .slice()\n  .slice()\n  .join();\n`;
  project.write({ "main.ts": Array.from({ length: 45 }, chain).join("") });
  await bench.goto(await project.open("main.ts:201"));
  await expect(bench.root.getByTestId("link-detail")).toHaveAttribute("data-line", "201");
  await expect(bench.root.getByTestId("link-detail")).toBeInViewport();
});

test("warnings read the project's other files", async ({ bench, project }) => {
  project.write({
    "query.ts": "export class Query { where(_: string) { return new Query(); } }",
    "main.ts": 'import { Query } from "./query";\nconst query = new Query();\nquery.where("a");',
  });
  await bench.goto(await project.open("main.ts"));
  await expect(bench.root.getByTestId("pitfall")).toHaveAttribute("data-rule", "discarded-result");
});

test("a save updates the page, but never replaces edits, and the page never writes", async ({
  page,
  bench,
  project,
}) => {
  const main = 'import { size } from "./size";\nconst all = [size]\n  .slice();\n';
  project.write({
    "size.ts": "export const size = 1;",
    "other.ts": "export const other = [true];",
    "main.ts": main,
  });
  await bench.goto(await project.open("main.ts"));
  project.write({ "size.ts": 'export const size = "large";' });
  await expect(bench.link("slice")).toHaveAttribute("data-type", "string[]");
  project.write({ "main.ts": main.replace("slice", "concat").replaceAll("\n", "\r\n") });
  await expect(bench.link("concat")).toBeVisible();

  await bench.replaceText('import { other } from "./other";\nconst mine = other\n  .toReversed();');
  await expect(bench.link("toReversed")).toHaveAttribute("data-type", "boolean[]");
  expect(project.read("main.ts")).toContain("concat");
  project.write({ "main.ts": main });
  await expect(bench.notices).toHaveText(/Your edits in this page are kept/);
  await page.reload();
  await expect(bench.link("toReversed")).toBeVisible();
  await bench.button("Show the file").click();
  await expect(bench.link("slice")).toBeVisible();
});

test("a run says when its library is another version, and a missing package is named", async ({
  bench,
  project,
}) => {
  project.write({
    "package.json": { dependencies: { zod: "3", absent: "1" } },
    "node_modules/zod/package.json": { name: "zod", version: "3.0.0" },
    "node_modules/zod/index.d.ts": "export const z: { string(): { parse(value: unknown): string } };",
    "rules.cjs": 'exports.name = require("zod").z.string();',
    "main.js": 'const { name } = require("./rules.cjs"); require("absent");\nconsole.log(name.parse("a"));',
  });
  await bench.goto(await project.open("main.js"));
  expect(await bench.run()).toEqual(["a"]);
  await expect(bench.notices).toHaveText([/absent is not installed/, /own zod 4.*your project has 3\.0\.0/]);
});

test("the command answers only with the token, from loopback, to its own page", async ({
  request,
  project,
}) => {
  project.write({ "app/other.ts": "export default 'toast';", "app/main.ts": "" });
  const address = await project.open("app/main.ts");
  const data = { name: "analyse", args: ['import word from "./other"; [word].slice().at(0);'] };
  const askFrom = (origin) => request.post(`${address}ask`, { data, headers: { origin } });
  expect(await (await askFrom(new URL(address).origin)).text()).toContain("string[]");
  for (const origin of ["http://other.test", "http://127.0.0.1:1", "null"])
    expect((await askFrom(origin)).status()).toBe(403);
  expect((await request.post(`${address}ask`, { data: "{" })).status()).toBe(400);

  const wrong = address.replace(/\w\/$/, (end) => (end === "0/" ? "1/" : "0/"));
  for (const url of [wrong, `${wrong}ask`, `${wrong}events`, new URL("/open/ask", address).href])
    expect((await request.get(url)).status()).toBe(403);
  for (const name of ["main.ts", "..%2fcommand%2fmain.js", "..%2f..%2fpackage.json"])
    expect((await request.get(address + name)).status()).toBe(404);
  const asOtherName = await new Promise((resolve) =>
    http.get(address, { headers: { host: "other.test" } }, resolve),
  );
  asOtherName.resume();
  expect(asOtherName.statusCode).toBe(403);
});

test("what cannot be opened gets a message that names the cause", ({ project }) => {
  project.write({
    "a.ts": "",
    ".env": "",
    "long.ts": "1;".repeat(100_001),
    "broken/tsconfig.json": '{\n "compilerOptions": { "strict": yes } }',
    "broken/a.ts": "",
    "bare/tsconfig.json": { extends: "@tsconfig/strictest" },
    "bare/a.ts": "",
    "large/a.ts": 'import "./huge";',
    "large/huge.ts": "",
  });
  fs.truncateSync(path.join(project.root, "large/huge.ts"), 61e6);
  for (const [args, cause] of [
    [[], "Name one file"],
    [["b.ts:3"], "no file named b.ts"],
    [["broken"], "is a folder"],
    [[".env"], "only TypeScript and JavaScript"],
    [["a.ts", "--host", "0.0.0.0"], "only on loopback"],
    [["long.ts"], "200,000 characters"],
    [["broken/a.ts"], "tsconfig.json:2"],
    [["bare/a.ts"], "packages installed?"],
    [["large/a.ts"], "60 MB"],
  ])
    expect(project.refusal(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
});

test("the site carries none of it", () => {
  const scripts = fs.readdirSync("out", { recursive: true }).filter((name) => name.endsWith(".js"));
  const isOfCommand = (name) =>
    /chainlens:any-name|so the code cannot be checked or run|Reading the project/.test(
      fs.readFileSync(name, "utf8"),
    );
  expect(scripts.map((name) => path.join("out", name)).filter(isOfCommand)).toEqual([]);
  expect(["dist/page/page.js", "dist/command/thread.js"].filter(isOfCommand)).toHaveLength(2);
});
