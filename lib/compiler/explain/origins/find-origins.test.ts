import { expect, test } from "vitest";
import { analyse } from "@/lib/node/engine";
import { broughtWords } from "@/lib/present/origin-words";

const GIVEN = `import { map, filter, of } from "rxjs";
interface User { id: number; name: string; email?: string }
declare const users: User[], ages: Map<string, number>, cells: (string | null)[], text: string;
declare function pipe<A, B, C, D>(a: A, f: (a: A) => B, g: (b: B) => C, h: (c: C) => D): D;
declare function shout(word: string): string;
declare function turn(way: "left" | "right"): void;
class Widget { move(): Widget { return this; } keep(): this { return this; } }
class Button extends Widget { press() { return this; } }
`;

async function originsOf(code) {
  const { problems } = await analyse(GIVEN + code);
  expect(problems).not.toEqual([]);
  return [
    ...new Set(problems.map(({ origin }) => origin && `${origin.start - GIVEN.length} ${origin.what}`)),
  ];
}

// The `§` stands before the origin.
test.each([
  ["Promise.resolve({ a: 1 })§.catch(console.error).then((x) => x.a)", "brought in `void`"],
  [
    "Promise.resolve(1)§.then((n) => { n; }).then((x) => x).finally().then((n) => n.toFixed())",
    "brought in `void`",
  ],
  ["Promise.resolve(1)§.catch(() => 'none').then((n) => n * 2)", "brought in `string`"],
  ["Promise.resolve(1)§.catch(() => null).then((n) => n.toFixed())", "brought in `null`"],
  ["const { a } = await Promise.resolve({ a: 1 })§.catch(() => {})", "brought in `void`"],
  ["§new Promise((done) => done(3)).then((n) => n + 1)", "brought in `unknown`"],
  ["users§.forEach(() => {}).map(String)", "brought in `void`"],
  ["users.filter(Boolean)§.find((u) => u.id).name", "brought in `undefined`"],
  ["const u = users§.find((u) => u.id); const v = u; v.name", "brought in `undefined`"],
  ["const name = users§.find((u) => u.id)?.name.trim(); shout(name)", "brought in `undefined`"],
  ["users§.map((u) => u.email).filter((e) => e).sort().map((e) => e.length)", "brought in `undefined`"],
  ["users§.map((u) => ages.get(u.name)).reduce((sum, n) => sum + n, 0)", "brought in `undefined`"],
  ["users§.map((u) => u.email).map(shout)", "brought in `undefined`"],
  ["users§.map((u) => [u.email]).flat().flatMap((e) => [e]).map((e) => e.length)", "brought in `undefined`"],
  [
    "users§.map((u) => ({ age: ages.get(u.name) })).map((r) => ({ ...r })).map(({ age }) => age + 1)",
    "brought in `undefined`",
  ],
  ["users§.map((u) => ({ age: ages.get(u.name) })).slice().map((r) => r.age + 1)", "brought in `undefined`"],
  ["cells§.map((c) => (c ? c.length : null)).map((n) => n + 1)", "brought in `null`"],
  ["§cells.filter(Boolean).map((c) => c.length)", "brought in `null`"],
  ["for (const e of users§.map((u) => u.email)) e.length", "brought in `undefined`"],
  ["const all: string[] = users§.map((u) => u.email).filter((e) => e)", "brought in `undefined`"],
  ["function f(): string[] { return users§.map((u) => u.email).slice(1); }", "brought in `undefined`"],
  ["async function f(): Promise<User> { return users§.at(0); }", "brought in `undefined`"],
  [
    "const e = users§.map((u) => u.email).slice(); const o: { e: string[] } = { e }",
    "brought in `undefined`",
  ],
  ["function first() { return users§.at(0); } first().name", "brought in `undefined`"],
  ["function first(): User | undefined { return users.at(0); } §first().name", "brought in `undefined`"],
  ["const [, a] = text§.match(/a/)", "brought in `null`"],
  ["const when = ages§.get('a'); new Date(when)", "brought in `undefined`"],
  ["(await Promise.all(users§.map(async (u) => u.email))).map((e) => e.length)", "brought in `undefined`"],
  ["[...new Set(users§.map((u) => u.email))].map((e) => e.length)", "brought in `undefined`"],
  [
    "Object.values(Object.fromEntries(users§.map((u) => [u.id, u.email]))).map((e) => e.length)",
    "brought in `undefined`",
  ],
  ["users.values()§.map((u) => u.email).take(2).toArray().map((e) => e.length)", "brought in `undefined`"],
  ["JSON§.parse(text).items.filter(Boolean).map((item) => item)", "brought in `any`"],
  ["fetch(text)§.then((r) => r.json()).then((data) => data.items.map((item) => item))", "brought in `any`"],
  ["Object§.entries(JSON.parse(text)).map(([, v]) => v.id)", "brought in `unknown`"],
  ["Promise§.resolve([]).then((list) => list.push(1))", "brought in `never`"],
  ["const by = users§.reduce((all) => all, {}); by[text]", "brought in `{}`"],
  ["const o = { a: 1 }; Object§.keys(o).sort().map((k) => o[k])", "widened a literal type to `string`"],
  ["§['left', 'right'].slice().forEach((way) => turn(way))", "widened a literal type to `string`"],
  [
    "const all: { way: 'left' }[] = users§.map(() => ({ way: 'left' })).slice()",
    "widened a literal type to `string`",
  ],
  [
    "const pairs = users§.map((u) => [u.id, u.name]).slice(); const all: [number, string][] = pairs",
    "widened a tuple to `(string | number)[]`",
  ],
  [
    "const pairs = users§.map((u) => [u.id, u.name]).slice(); new Map(pairs)",
    "widened a tuple to `(string | number)[]`",
  ],
  ["users§.map((u) => [u.id, u.name]).map(([id]) => id * 2)", "brought in `string`"],
  ["new Button().keep()§.move().keep().move().press()", "lost `press`"],
  ["const b: Button = new Button()§.move().keep()", "lost `press`"],
  ["users§.map((u) => ({ id: u.id })).slice().map((u) => u.name)", "lost `name`"],
  ["[1]§.push(2).map(String)", "lost `map`"],
  ["pipe(text, §(t) => ages.get(t), (n) => n, (n) => n + 1)", "brought in `undefined`"],
  [
    "import { z } from 'zod'; z.string()§.optional().describe('a').parse(text).length",
    "brought in `undefined`",
  ],
  [
    "class Q<T> { on() { return this; } first(): T extends 1 ? T | null : T { throw 1; } } new Q<1>().on()§.first().toFixed()",
    "brought in `null`",
  ],
  [
    "of(text).pipe(§map((t) => ages.get(t)), filter((n) => n !== 0), map((n) => n + 1))",
    "brought in `undefined`",
  ],
  [
    "of(text).pipe(§map((t) => ages.get(t)), filter((n) => n !== 0)).subscribe((n) => n + 1)",
    "brought in `undefined`",
  ],
])("%s points back", async (marked, what) => {
  expect(await originsOf(marked.replace("§", ""))).toEqual([`${marked.indexOf("§")} ${what}`]);
});

test.each([
  "users.map((u) => u.name).map((n) => n.lenght)",
  "users.slice().mapp(String)",
  "users.slice().join(1)",
  "turn('up')",
  "turn(text.replace('left', 'right'))",
  "users.map((u) => u.name).forEach((n) => turn(n))",
  "const n: number = users.map((u) => u.name).join()",
  "const n: number[] = users.map((u) => u.name).slice()",
  "users.filter((u) => u.email).map((u) => u.email.length)",
  "function f(u?: User) { return u.name; }",
  "users.reduce((list, u) => [...list, u.name], [])",
  "users.reduce((list, u) => { list.push(u); return list; }, [])",
  "users.reduce((sum, u) => sum + u.id)",
  "users.reduce((all, u) => { all[u.name] = 1; return all; }, {})",
  "missing.filter(Boolean).map((x) => x)",
  "(users as unknown[]).slice().map((u) => u.id)",
  "try {} catch (error) { error.message; }",
  "Promise.resolve(users[0]).name",
  "new Widget().move().press()",
  "text.split(',').length.trim()",
  "const o = { a: 1 }; users.map((u) => u.name).map((k) => o[k])",
  "const a = b.at(0), b = a.at(0); a.x.y",
  "const email = (u: User) => u.email; pipe(users[0], email, shout, shout)",
  "const pair: [string, string] = Object.keys(users).slice()",
  "pipe(1, (n) => n, shout, (s) => s.length)",
])("%s points nowhere", async (code) => {
  expect(await originsOf(code)).toEqual([undefined]);
});

test("the step and the stage say what they brought in, and which errors that causes", async () => {
  const { chains } = await analyse(`${GIVEN}const u = users
    .find((u) => u.id);
    u.id;
    u.name;
    pipe(text, (t) => ages.get(t), (n) => n, (n) => n + 1);`);
  const steps = chains.flatMap(({ steps }) => steps);
  expect(steps.flatMap(({ brought = [] }) => brought.map(broughtWords))).toEqual([
    "brought in `undefined`, which causes the errors on lines 11 and 12.",
  ]);
  expect(steps.flatMap(({ stages }) => stages).map(({ brought }) => brought?.map(broughtWords))).toEqual([
    undefined,
    ["brought in `undefined`, which causes error TS18048 on line 13."],
    undefined,
    undefined,
  ]);
});
