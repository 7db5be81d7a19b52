import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stepAt } from "@/lib/model/locate";
import { analyse, compiler } from "@/lib/node/engine";
import { bindingWords, overloadWords } from "@/lib/present/explanation-words";

/** Explains the step at the `§`. */
async function explain(marked, settings) {
  const text = marked.replace("§", "");
  const source = settings ? { ...settings, text } : text;
  await compiler.prepare(source);
  const chain = compiler.chainAt(source, marked.indexOf("§"));
  const address = stepAt([chain], marked.indexOf("§"));
  const found = compiler.explain(source, address);
  return {
    ...found,
    step: chain.steps[address.step],
    heading: overloadWords(found),
    signature: found.overloads.find(({ number }) => number === found.chosen)?.text,
    said: found.bindings.map((one) => `${one.name} = ${one.type}: ${bindingWords(one).replaceAll("`", "")}`),
  };
}

/** A callback can end up in an overload that gives its parameters no type. */
const IMPLICIT_ANY = 7006;
const BOX =
  "class Box<T> { constructor(public item: T) {} open(): T { return this.item; } size() { return 1; } }";

describe("type parameters", () => {
  test.each([
    [
      "[1].§map(String)",
      ["T = number: Array’s parameter, set by the receiver", "U = string: inferred from callbackfn"],
    ],
    ["([1, 'a'] as const).§at(0)", ['T = 1 | "a": ReadonlyArray’s parameter, set by the receiver']],
    [
      "[1].§map<string>(String)",
      ["T = number: Array’s parameter, set by the receiver", "U = string: written in the call"],
    ],
    [
      "interface On<E> { (e: E): E } declare const o: { on: On<1> }; o.§on(1)",
      ["E = 1: On’s parameter, set by the called function’s type"],
    ],
    ["[1].§length", ["T = number: Array’s parameter, set by the receiver"]],
    ["declare const a: string[] | number[]; a.§map(String)", ["U = string: inferred from callbackfn"]],
    [
      `${BOX} class Crate<T> extends Box<T[]> {} new Crate([1]).§size()`,
      ["T = number[]: Box’s parameter, set by the receiver"],
    ],
    [`${BOX} class Crate<K> extends Box<K[]> {} §new Crate([1]).size()`, ["K = number: inferred from item"]],
    [
      `${BOX} declare const b: Omit<Box<1>, "size">; b.§open()`,
      ["T = 1: Box’s parameter, set by the receiver"],
    ],
    [
      `${BOX} function f<B extends Box<1> & { a: 2 }>(b: B) { b.§open() }`,
      ["T = 1: Box’s parameter, set by the receiver"],
    ],
    [
      "type Step<A> = { get(): A }; declare const s: Step<1> | null; s?.§get()",
      ["A = 1: Step’s parameter, set by the receiver"],
    ],
    ["const of = <V>(v: V) => ({ get: () => v }); of(1).§get()", ["V = number: set by the receiver"]],
    [
      "§new Promise((resolve) => resolve(3)).then()",
      ["T = unknown: nothing gave it a value, so it fell back to unknown"],
    ],
    [
      "declare function f<K extends string>(): K[]; §f().length",
      ["K = string: nothing gave it a value, so it fell back to its constraint"],
    ],
    [
      "declare function f<A, B = 2>(b: B): A[]; §f<1>(2).length",
      ["A = 1: written in the call", "B = 2: nothing gave it a value, so it fell back to its default"],
    ],
    [
      "declare function f<A>(a: NoInfer<A>): A[]; §f(2).length",
      ["A = unknown: nothing gave it a value, so it fell back to unknown"],
    ],
    [
      "declare function f<A>(a: A): A[]; §f(2 as unknown).length",
      ["A = unknown: inferred from a, or else it fell back to unknown"],
    ],
    [
      "declare const o: { f<A>(): A }; const n: number = o.§f()",
      ["A = number: inferred from the expected type"],
    ],
    [
      "Promise.resolve(1).§then(null, String)",
      [
        "T = number: Promise’s parameter, set by the receiver",
        "TResult1 = number: nothing gave it a value, so it fell back to its default",
        "TResult2 = string: inferred from onrejected",
      ],
    ],
    [
      'import { map, of } from "rxjs"; of(1).pipe(§map((n) => `${n}`))',
      [
        "T = number: inferred from the expected type",
        "R = string: inferred from project or the expected type",
      ],
    ],
    [
      "declare function pipe<A, B, C>(a: A, f: (a: A) => B, g: (b: B) => C): C; pipe(1, String, §(s) => !s)",
      ["B = string: inferred from f", "C = boolean: inferred from g"],
    ],
  ])("%s", async (source, said) => expect((await explain(source)).said).toEqual(said));
});

test.each([
  ["declare const c: unknown[]; c.§reduce((a) => a, '')", "Overload 2 of 3, the first that fits"],
  // The first fits too, but the checker tries a literal type before it.
  ["declare const o: { f(a: string): 1; f(a: 'x'): 2 }; o.§f('x')", "Overload 2 of 2"],
  ["declare const a: number[] | null; a?.§reduce((s: string) => s, '')", "Overload 3 of 3"],
  ["'a'.§trim()", undefined],
])("%s is headed %s", async (source, heading) => expect((await explain(source)).heading).toBe(heading));

test("a signature is in its declaration's words, with an inferred result filled in", async () => {
  const { signature, declaration } = await explain(
    "\nclass A<T> { add<K extends string>(\n// why\nkey: K) { return new A<T | K>(); } } new A().§add('a')",
  );
  expect(signature).toBe("add<K extends string>(key: K): A<T | K>");
  expect(declaration).toMatchObject({ owner: "class A<T>", place: 2 });
});

test.each([
  ["class A { a() { return this; } } new A().§a()", ["returns-this"]],
  ["declare const s: string | null; s?.trim().§trim()", ["may-be-skipped"]],
  ["declare const s: string; s?.§at(0)", []],
  ["JSON.parse('1').§a()", ["any-receiver"]],
  ["'a'.trim(1).§trim()", ["after-rejected"]],
  ["const a = [1]; §a.at(0)", ["from-initial-value"]],
  ["['a'].map((s) => §s.trim())", ["from-callback-type"]],
])("%s is remarked on", async (source, remarks) => expect((await explain(source)).remarks).toEqual(remarks));

test("a narrowed name says what it was declared as", async () => {
  const found = await explain("function f(s: string | null) { if (s) §s.trim(); }");
  expect(found).toMatchObject({ narrowedFrom: "string | null", signature: "s: string | null" });
});

test.each([
  ["const a: string[] = [1].map(String).§slice()", "string[]"],
  ["const a: string[] = [1].§map(String).slice()", undefined],
  ["const f = (): string => 'a'.§trim()", "string"],
  ["const { length } = 'a'.§trim()", undefined],
  ["declare const s: string | null; s ?? 'a'.§trim()", undefined],
  ["console.log('a'.§trim())", undefined],
  ["['a'].map((s) => s.§trim())", undefined],
])("%s expects %s", async (source, expected) => expect((await explain(source)).expected).toBe(expected));

describe("a rejected call", () => {
  const O =
    "declare const o: { f(a: { n: number }): typeof o; g(f: () => number): typeof o; t<T extends string>(): typeof o; b(this: { x: 1 }): 1 };";
  test.each([
    ["o.§f()", true],
    ["o.§f({ n: 1 }, 2, 3)", true],
    ["o.§f({ n: 1 }, new Date())", true],
    ["o.§f({ n: '' })", true],
    ["o.§f({ n: 1, m: 2 })", true],
    ["o.§g(() => '')", true],
    ["o.§g(function () { return ''; })", true],
    ["o.§t<1>()", true],
    ["o.t().§b()", true],
    ["o.§t().b()", undefined],
    ["// @ts-expect-error\no.§f(1)", true],
    ["o.§g(() => { const n: number = ''; return n; })", undefined],
    ["o.§g((): number => '')", undefined],
    ["o.§g(() => parseInt(1))", undefined],
    ["o.§f(new Map(1, 2) as never)", undefined],
    ["const n: number = o.§t()", undefined],
    ["class A { constructor(a: 1) {} n = 1 } o.§f(new A())", undefined],
  ])("%s: %s", async (call, rejected) => {
    const { step, chosen } = await explain(`${O}\n${call}`);
    expect([step.rejected, chosen]).toEqual([rejected, rejected ? undefined : 1]);
  });

  test("each overload names what it refused, the closest first, and no parameter of the method has a value", async () => {
    const { overloads, said } = await explain(
      "const names = ['a']\n  .§reduce((list, name) => [...list, name], [])",
    );
    expect(overloads.map(({ number, refusal }) => [number, refusal.argument?.number])).toEqual([
      [3, 1],
      [2, 1],
      [1, undefined],
    ]);
    expect(overloads[0].refusal.message).toContain("never");
    expect(overloads[0].refusal.given).toBe("list: never[], name: string");
    expect(overloads[2].refusal.message).toBe("Expected 1 arguments, but got 2.");
    expect(said).toEqual(["T = string: Array’s parameter, set by the receiver"]);
  });

  test("more overloads than the compiler's message names are all tried, also at the start of a line", async () => {
    const { overloads } = await explain(
      "declare const o: { f(a: 1): 1; f(a: 2): 2; f(a: 3): 3; f(a: 4): 4 }\nconst x = 1\no.§f(5)",
    );
    expect(overloads.map(({ refusal }) => refusal.message.slice(-4))).toEqual([
      "'1'.",
      "'2'.",
      "'3'.",
      "'4'.",
    ]);
  });
});

test("putting the shown values into the shown signature gives the link's type", async () => {
  const shape = (names) =>
    fc
      .tuple(
        fc.constantFrom("%", "%[]", "[%, #]", "{ v: % }", "Promise<% | #>", "Map<%, #>"),
        fc.constantFrom(...names),
        fc.constantFrom(...names),
      )
      .map(([form, a, b]) => form.replace("%", a).replace("#", b));
  const PARAMETERS = [
    ["a: U", ["1", "'x'", "[true]"]],
    ["a: U[]", ["[1]", "[]"]],
    ["f: (t: T) => U", ["(t) => [t]", "() => 'x'"]],
    ["f: (u: U) => void", ["(u) => {}", "(u: Date) => {}"]],
    ["a: U, b: V", ["1, 'x'", "null, 'y'"]],
    ["", [""]],
  ];
  const overload = fc.tuple(
    fc.constantFrom(...PARAMETERS),
    fc.constantFrom("U, V", "const U, V = T", "U, V extends string"),
    shape(["T", "U", "V"]),
  );
  const programs = fc.record({
    overloads: fc.array(overload, { minLength: 1, maxLength: 4 }),
    inherited: shape(["T"]),
    pick: fc.nat(),
    isAlias: fc.boolean(),
  });
  const calls = fc
    .sample(programs, { seed: 20271, numRuns: 120 })
    .map(({ overloads, inherited, pick, isAlias }, n) => {
      const members = overloads
        .map(([[parameters], own, result]) => `m<${own}>(${parameters}): ${result};`)
        .join(" ");
      const [[, given]] = overloads[pick % overloads.length];
      const types = isAlias
        ? `type B${n}<T> = { ${members} }; type D${n}<T> = B${n}<${inherited}> & { d: T };`
        : `interface B${n}<T> { ${members} } interface D${n}<T> extends B${n}<${inherited}> {}`;
      return `${types} declare const d${n}: () => D${n}<bigint>; const r${n} = d${n}().m(${given[pick % given.length]});`;
    });
  const source = calls.join("\n");
  const errorsIn = async (text) => (await analyse(text)).problems.filter(({ code }) => code !== IMPLICIT_ANY);
  const { chains } = await analyse(source);
  expect([chains.length, await errorsIn(source)]).toEqual([calls.length, []]);
  const claims = chains.map(({ id }, n) => {
    const { overloads, chosen, bindings } = compiler.explain(source, { chain: id, step: 1 });
    const result = overloads[chosen - 1].text.split("): ").at(-1);
    const filled = result.replace(
      /\b[TUV]\b/g,
      (name) => `(${bindings.find((one) => one.name === name).type})`,
    );
    // Two functions' types are two types even when they print alike, so a union of them cannot be written down.
    return filled.includes("=>") ? "" : `const same${n}: Same<typeof r${n}, ${filled}> = true;`;
  });
  expect(claims.filter(Boolean).length).toBeGreaterThan(100);
  const same =
    "type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;";
  const checked = [source, same, ...claims].join("\n");
  expect((await errorsIn(checked)).map(({ line }) => checked.split("\n")[line - 1])).toEqual([]);
});
