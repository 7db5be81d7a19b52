import { expect, test } from "vitest";
import { run } from "@/lib/node/engine";
import { inspectProgram } from "@/lib/node/testing/inspect-program";

test("a mutation names its place, with the value before and after", async () => {
  const { link } =
    await inspectProgram(`class B { x = 0; #deep = { tags: new Set<string>() }; when = new Date(0);
    move(x: number) { this.x = x; return this; } tag() { this.#deep.tags.add("a"); return this; } age() { this.when.setTime(1); return this; } }
    new B().move(4).tag().age();`);
  expect(link("move").changes).toEqual(["x: 0 → 4"]);
  expect(link("tag").changes).toEqual(["#deep.tags: Set(0) {} → Set(1) { 'a' }"]);
  expect(link("age").changes).toEqual(["when: 1970-01-01T00:00:00.000Z → 1970-01-01T00:00:00.001Z"]);
});

test("an accessor field is seen by its own name, and a decorator's getter is not run", async () => {
  const { link, output } = await inspectProgram(`
    const loud = (field: any) => ({ get(this: any) { console.log("read"); return field.get.call(this); } });
    class Dial { @loud accessor level = 0; accessor #turns = 0; static accessor made = 0;
      set(level: number) { this.level = level; return this; } turn() { this.#turns++; return this; }
      static make() { this.made++; return new Dial(); } }
    Dial.make().set(3).turn();`);
  expect(["make", "set", "turn"].flatMap((name) => link(name).changes)).toEqual([
    "made: 0 → 1",
    "level: 0 → 3",
    "#turns: 0 → 1",
  ]);
  expect(link("turn").value).toBe("Dial { level: 3, #turns: 1 }");
  expect(output).toEqual([]);
});

test("a private name that a subclass reuses is a field of its own", async () => {
  const { link } = await inspectProgram(`class Base { #count = 0; up() { this.#count++; return this; } }
    class Sub extends Base { #count = 10; down() { this.#count--; return this; } }
    new Sub().up().down();`);
  expect(link("up").changes).toEqual(["#count: 0 → 1"]);
  expect(link("down").changes).toEqual(["'#count of Sub': 10 → 9"]);
});

test("a write into a buffer is seen, and a view shows only its own bytes", async () => {
  const { link } = await inspectProgram(`class Packet { #view = new DataView(new ArrayBuffer(4), 1, 2);
    put(byte: number) { this.#view.setUint8(1, byte); return this; } end() { return this.#view.buffer; } }
    new Packet().put(7).end();`);
  expect(link("put").changes).toEqual(["#view: DataView(2) [ 0, 0 ] → DataView(2) [ 0, 7 ]"]);
  expect(link("end")).toMatchObject({ value: "ArrayBuffer(4) [ 0, 0, 7, 0 ]", mutated: "false" });
});

test("a copy names the fields in which it differs from its receiver", async () => {
  const { link } =
    await inspectProgram(`class Q { constructor(readonly spec = { max: 0, tests: [] as string[] }) {}
    limit(max: number) { return new Q({ ...this.spec, max }); } build() { return { ...this.spec }; } }
    const built = new Q().limit(5).build();`);
  expect(link("limit").differences).toEqual([{ path: "spec.max", before: "0", after: "5" }]);
  expect(link("build").differences).toEqual([]);
});

test("what an argument does is not put down to the link", async () => {
  const { link } = await inspectProgram(`const list = [1, 2]; list.concat(list.pop()!).join();`);
  expect(link("concat").mutation.verdict).toBe("unchanged");
});

test("a change past the preview is found, and one that cannot be ruled out is not denied", async () => {
  const { link } = await inspectProgram(
    `new Array(1000).fill(0).copyWithin(0, 0).fill(1, 900); new Array(50_000).keys().next(); new Uint8Array(50_000).sort().at(0);`,
  );
  expect([link("copyWithin").mutated, link("next").mutated, link("sort").mutated]).toEqual([
    "false",
    "unknown",
    "unknown",
  ]);
  const { links } = await inspectProgram(`new Array(1000).fill(0).fill(1, 900);`);
  expect(links[1].mutated).toBe("true");
});

test("a link that goes back to an earlier object has that object's number", async () => {
  const { link } = await inspectProgram(
    `class N { constructor(readonly up?: N) {} child() { return new N(this); } end() { return this.up!; } }\nnew N().child().end();`,
  );
  expect(link("child")).toMatchObject({ objectNumber: 1, returnsEarlier: false });
  expect(link("end")).toMatchObject({ objectNumber: 0, returnsEarlier: true, identity: "other" });
});

test("a promise shows its value as it was when it settled", async () => {
  const { links } = await inspectProgram(
    `const list = await Promise.resolve(["a"]).then((l) => (l.push("b"), l)); list.push("c");`,
  );
  expect(links.map(({ value }) => value)).toEqual(["Promise { [ 'a' ] }", "Promise { [ 'a', 'b' ] }"]);
});

test.each([
  [
    "caught later in the same turn",
    `const p = fail().then(String); await 0; await 0; await 0; p.catch(() => {});`,
    0,
  ],
  ["awaited", `try { await fail().then(String).then(String); } catch {}`, 0],
  ["passed to Promise.all", `await Promise.all([fail().then(String)]).catch(() => {});`, 0],
  ["returned from an async function", `(async () => fail().then(String))().catch(() => {});`, 0],
  ["only passed through Promise.resolve", `Promise.resolve(fail().then(String));`, 1],
  ["only printed", `const p = fail().then(String); await 0; await 0; console.dir(p);`, 1],
  ["dropped", `fail().then(String).finally(() => {});`, 1],
])("a watched rejection that is %s", async (_, code, reports) => {
  const { entries } = await run(`const fail = async () => { throw new Error("no"); };\n${code}`);
  expect(entries.filter(({ level }) => level === "uncaught")).toHaveLength(reports);
});

test("a throw is pinned on its link inside an async function, and after sampling has ended", async () => {
  const { link } = await inspectProgram(
    `const go = async (n: number) => "a".trim().repeat(120 - n).bold();\nfor (let n = 0; n < 130; n++) await go(n).catch(() => {});`,
  );
  expect(link("repeat")).toMatchObject({
    outcome: "threw",
    runs: "130",
    value: expect.stringContaining("RangeError"),
  });
  expect(link("bold")).toMatchObject({ outcome: "unreached", runs: "121" });
});

test("a run that hits the time limit keeps its trace", async () => {
  const { result, link } = await inspectProgram(
    `" a".trim().repeat(2);\nfor (;;) [1].concat(2).at(0);`,
    (text) => run(text, 3_000),
  );
  expect(result.status).toBe("timed-out");
  expect(link("repeat").value).toBe("'aa'");
  expect(Number(link("at").runs)).toBeGreaterThan(100);
});

test("the trace of 300,000 runs is no larger than that of 100", async () => {
  const samplesOf = async (count) =>
    Object.values((await run(`for (let i = 0; i < ${count}; i++) [i].concat(1).at(0);`)).trace)[0].samples;
  expect(await samplesOf(300_000)).toEqual(await samplesOf(100));
});

test.each([".trim()", "?.trim()", '["trim"]'])("a chain of 120 %s links is typed and runs", async (step) => {
  const links = step.endsWith("]") ? `${step}()`.repeat(60) : step.repeat(120);
  const { output, links: shown } = await inspectProgram(`const text = "x"${links}; console.log(text);`);
  expect(output).toEqual(["x"]);
  expect(shown.filter(({ outcome }) => outcome === "returned")).toHaveLength(120);
});
