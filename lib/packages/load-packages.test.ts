import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { Compiler } from "@/lib/compiler/service/compiler";
import { SiteWorkspace } from "@/lib/compiler/service/site-workspace";
import { execute } from "@/lib/node/engine";
import { makeAsset } from "@/lib/node/engine-assets";
import { loadPackages } from "./load-packages";
import { standInRegistry } from "./testing/stand-in-registry";

const release = (name, files, more = {}) => ({ name, version: "1.0.0", files, ...more });
const giving = (name, code, more) =>
  release(
    name,
    { "index.js": `module.exports = ${code};`, "index.d.ts": "declare const value: any; export = value;" },
    more,
  );
const LONG = `${"folder/".repeat(16)}deep.js`;

const registry = await standInRegistry([
  release(
    "tally",
    { "index.js": "module.exports = class Tally { #n = 0; up() { this.#n++; return this; } };" },
    { scripts: { postinstall: "exit 1" } },
  ),
  release(
    "@types/tally",
    { "index.d.ts": "declare class Tally { up(): this }\nexport = Tally;" },
    { version: "1.0.7" },
  ),
  release("@types/tally", { "index.d.ts": "declare class Other {}\nexport = Other;" }, { version: "2.0.0" }),
  release("bare", { "index.js": "exports.n = 1;" }),
  release(
    "@scope/mapped",
    {
      "node.js": 'export default "node";',
      "web.mjs": 'import data from "./data.json"; import own from "#own"; export default data.word + own;',
      "data.json": '{ "word": "web" }',
      [LONG]: 'export default "!";',
      "parts/a.js": 'export const a = "a";',
      "index.d.ts": "declare const word: string; export default word;",
    },
    {
      exports: {
        ".": { types: "./index.d.ts", node: "./node.js", default: "./web.mjs" },
        "./*": "./parts/*.js",
      },
      imports: { "#own": `./${LONG}` },
    },
  ),
  release(
    "swapped",
    {
      "index.js": 'module.exports = [require("./io"), Object.keys(require("fs")).length].join();',
      "io.js": 'require("net").connect();',
      "io-web.js": 'module.exports = "web";',
    },
    { browser: { "./io.js": "./io-web.js", fs: false } },
  ),
  giving("unit", '"one"'),
  giving("unit", '"two"', { version: "2.0.0" }),
  giving("old", 'require("unit")', { dependencies: { unit: "^1" } }),
  giving("shared", "{}"),
  giving("plug-in", 'require("shared")', {
    peerDependencies: { shared: "*", absent: "*" },
    peerDependenciesMeta: { absent: { optional: true } },
  }),
  giving(
    "emitter",
    '[new (require("stream").Readable)() instanceof require("events"), require("util").format("%d", 1), Buffer.from("a").toString("hex"), typeof require("fs").readFile].join()',
  ),
  giving("server", 'require("http").createServer()'),
  release("reader", {
    "index.js": 'import { readFileSync } from "node:fs"; export const read = () => readFileSync("a");',
  }),
  release(
    "zod",
    {
      "index.js": "exports.z = { old: () => 3, make() { return this; } };",
      "index.d.ts":
        "interface Z { old(): 3; make(): Z; _zod: { output: 1 }; _output: 1 }\nexport const z: Z;",
    },
    { version: "3.0.0" },
  ),
  release(
    "zod",
    { "index.js": 'exports.z = "second copy";', "index.d.ts": "export const z: string;" },
    { version: "4.0.0" },
  ),
  ...[
    ["checks", "^4"],
    ["old-checks", "^3"],
  ].map(([name, zod]) =>
    release(
      name,
      {
        "index.js": 'import { z } from "zod"; export const own = z;',
        "index.d.ts": 'import { z } from "zod"; export const own: typeof z;',
      },
      { peerDependencies: { zod } },
    ),
  ),
  giving(
    "monitored",
    'require("diagnostics_channel").tracingChannel("a").traceSync((n) => n + 1, {}, null, 1)',
  ),
  giving("worker-like", "self === globalThis"),
  release("installs", {
    "index.js": "globalThis.greet = () => 'hi';",
    "index.d.ts": "declare global { function greet(): string }\nexport {};",
  }),
  giving("tampered", "1", { integrity: "sha512-AAAA" }),
  giving("cut", "1", { archive: gzipSync("x".repeat(2000)).subarray(0, 20) }),
  giving("climber", "1", { entries: { "package/../unit/index.js": "" } }),
  giving("broken", "("),
  giving("needy", "1", { dependencies: { nowhere: "1" } }),
  giving("huge", "1", { archive: gzipSync(Buffer.alloc(151e6), { level: 1 }) }),
  giving("many", "1", {
    dependencies: Object.fromEntries(Array.from({ length: 301 }, (_, n) => [`unit${n}`, "npm:unit@1"])),
  }),
]);
afterAll(registry.close);

const workspace = new SiteWorkspace(makeAsset, registry.address);
const compiler = new Compiler(workspace);
const bundler = makeAsset("node-modules.json").then((json) => ({ build, nodeModules: JSON.parse(json) }));

async function analyse(source) {
  await compiler.prepare(source);
  return compiler.analyse(source);
}

/** Presses `Load packages` with nothing loaded before, and runs the code. */
async function loaded(text, settings, address = registry.address) {
  for (const { id } of await workspace.packages.list()) await workspace.packages.remove(id);
  const source = { text, ...settings };
  const [offer] = (await analyse(source)).offers;
  const { installation, failures } = await loadPackages(
    { registry: address, requests: offer.requests, pins: settings?.packages ?? {} },
    bundler,
    () => {},
  );
  if (installation) await workspace.packages.add(installation);
  const analysis = await analyse(source);
  const result = await execute(compiler.compile(source).program, { limitMs: 60_000 });
  return { offer, failures, analysis, result, output: result.entries.map(({ text }) => text.split("\n")[0]) };
}

test("a package gets the types that fit its version, and its private state is seen", async () => {
  const { offer, analysis, result } = await loaded('import Tally from "tally";\nnew Tally().up().up();');
  expect(offer.message).toContain(
    `\`tally\` is not part of this site. Loading asks ${new URL(registry.address).host}`,
  );
  expect(analysis).toMatchObject({
    problems: [],
    offers: [],
    notices: [],
    packages: { tally: "1.0.0", "@types/tally": "1.0.7" },
  });
  expect(analysis.chains[0].steps[1].type).toBe("Tally");
  expect(result.trace[0].samples[0].steps[1].mutation.changes).toMatchObject([{ path: "#n", after: "1" }]);
});

test.each([
  [
    "exports, imports, JSON and a long path",
    'import word from "@scope/mapped"; import { a } from "@scope/mapped/a"; console.log(word, a);',
    "web! a",
  ],
  ["the browser field", 'import text from "swapped"; console.log(text);', "web,0"],
  [
    "two versions of one dependency",
    'import old from "old"; import unit from "unit"; console.log(old, unit);',
    "one two",
  ],
  [
    "a peer",
    'import plugged from "plug-in"; import shared from "shared"; console.log(plugged === shared);',
    "true",
  ],
  ["a channel with no listener", 'import n from "monitored"; console.log(n);', "2"],
  ["`self`", 'import is from "worker-like"; console.log(is);', "true"],
  [
    "a peer on offer that the code does not import",
    'import { own } from "checks"; console.log(own);',
    "second copy",
  ],
  ["a version in a comment", 'import unit from "unit"; // types: 1\nconsole.log(unit);', "one"],
  [
    "browser versions of Node's modules",
    'import text from "emitter"; console.log(text);',
    "true,1,61,function",
  ],
  [
    "one of them imported by the reader",
    'import { join } from "node:path"; console.log(join("a", "../b"));',
    "b",
  ],
])("%s", async (_, text, printed) => {
  expect(await loaded(text)).toMatchObject({ failures: [], output: [printed] });
});

test("require works in a script, and types that are missing can be looked for again", async () => {
  const { output, analysis } = await loaded('console.log(require("bare").n);', { language: "js" });
  expect([output, analysis.offers]).toEqual([
    ["1"],
    [
      {
        message: "No types were loaded for `bare`, so what is imported from there is `any`.",
        label: "Look for types again",
        requests: [{ specifier: "bare", name: "bare", range: "1.0.0" }],
      },
    ],
  ]);
});

test("a link's versions are loaded, and another loaded version does not stand in for them", async () => {
  const text = 'import unit from "unit"; console.log(unit);';
  expect((await loaded(text, { packages: { unit: "1.0.0" } })).output).toEqual(["one"]);
  expect((await analyse({ text, packages: { unit: "2.0.0" } })).offers).toHaveLength(1);
});

test("another version of a library on offer has its own types, and the one on offer needs no loading", async () => {
  const { analysis, output } = await loaded(
    'import { z } from "zod"; // types: 3.0.0\nconsole.log(z.make().old());',
  );
  expect(analysis.chains[0].steps.flatMap(({ meanings = [] }) => meanings)).toEqual([]);
  expect([analysis.problems, output]).toEqual([[], ["3"]]);
  expect(await analyse({ text: 'import { z } from "zod"; z.string();' })).toMatchObject({
    problems: [],
    offers: [],
  });
});

test("a package shares the library on offer that is its peer", async () => {
  const { analysis, output } = await loaded(
    'import { own } from "checks"; import { z } from "zod"; console.log(own === z, own.string().min(1).parse("a"));',
  );
  expect([analysis.problems, analysis.notices, output]).toEqual([[], [], ["true a"]]);
  expect(analysis.chains[0].steps[1].meanings).toMatchObject([{ type: "string" }]);
});

test("where the version on offer does not fit a peer, the code gets the loaded one too, and is told", async () => {
  const { analysis, output } = await loaded(
    'import { own } from "old-checks"; import { z } from "zod"; console.log(own === z, z.old());',
  );
  expect(output).toEqual(["true 3"]);
  expect(analysis).toMatchObject({
    problems: [],
    offers: [],
    notices: [expect.stringContaining("`zod` is the loaded version 3.0.0")],
    packages: { zod: "3.0.0" },
  });
});

test("Make it run is not offered for what a package supplies", async () => {
  const typed = 'import type Tally from "tally";\nconst twice = (tally: Tally) => tally.up().up();';
  const global = 'import "installs";\nconsole.log(greet().trim().toUpperCase());';
  for (const text of [typed, global]) expect((await analyse({ text })).blocked).toEqual([]);
  expect((await loaded(typed)).analysis.blocked).toHaveLength(1);
  expect(await loaded(global)).toMatchObject({ analysis: { blocked: [], undeclared: [] }, output: ["HI"] });
});

test.each([
  [
    'import server from "server"; console.log("before"); server.listen();',
    /failed to load: server needs Node's module "http"/,
  ],
  ['import { read } from "reader"; console.log("before"); read();', /reader needs Node's module "fs"/],
])("the run names the module of Node's that stopped it: %s", async (text, message) => {
  expect((await loaded(text)).output).toEqual(["before", expect.stringMatching(message)]);
});

test.each([
  ['"nowhere";', /has no package named `nowhere`/],
  ['"shared"; // types: 9', /`shared` has no version that fits `9`. Its latest is 1.0.0/],
  ['"needy";', /`needy` could not be loaded.*no package named `nowhere`/],
  ['"tampered";', /damaged: it does not match the registry's checksum/],
  ['"cut";', /damaged: it cannot be unpacked/],
  ['"climber";', /a path that leaves the package/],
  ['"broken";', /`broken` could not be loaded:.*Unexpected/],
  ['"huge";', /limit of 150 MB/],
  ['"many";', /limit of 300 packages/],
])("import %s is refused with its cause, and the other package works", async (written, message) => {
  const { failures, output } = await loaded(`import ${written}\nimport unit from "unit"; console.log(unit);`);
  expect([failures, output]).toEqual([[expect.stringMatching(message)], ["two"]]);
});

test("a registry that cannot be reached is named", async () => {
  const closed = await standInRegistry([]);
  closed.close();
  expect((await loaded('import "unit";', {}, closed.address)).failures).toEqual([
    expect.stringMatching(/127\.0\.0\.1:\d+ cannot be reached/),
  ]);
});

test("checking asks the registry nothing", async () => {
  registry.requests.length = 0;
  expect((await analyse({ text: 'import "never-loaded";' })).offers).toHaveLength(1);
  expect(registry.requests).toEqual([]);
});
