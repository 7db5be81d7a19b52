import { expect, test } from "vitest";
import { printedByNode } from "@/lib/node/testing/plain-node";
import { generateChains, shownAndAnswered, watchChains } from "@/lib/libraries/testing/watch-chains";

test("Zod 4 shows its rules and issues, and runs none of the reader's functions", async () => {
  const source = `import * as z from "zod";
    let ran = "";
    const note = (name, value) => ((ran += name + " "), value);
    const User = z.object({ name: z.string().trim().min(2) }).extend({ age: z.number().int().positive() }).partial().strict();
    console.log(User.safeParse({ name: "x", extra: 1 }).error.issues.length);
    const Tree = z.object({ get kids() { return note("getter", z.array(Tree)); } })
      .extend({ later: z.lazy(() => note("lazy", z.null())), id: z.string().default(() => note("default", "a")) })
      .loose();
    console.log(ran, Tree.safeParse({}, { error: () => note("error", "no") }).success, ran);
    z.string().refine(() => note("refine", false), "Not a code").safeParse("b").success;
    z.coerce.number().transform((n) => note("transform", n)).pipe(z.number().lt(9)).nullable().parse("3");
    z.literal("a").or(z.tuple([z.null()], z.boolean())).array().length(2);
    try { z.email().parse("no"); } catch (error) { console.log(error.message, ran); }`;
  const { texts, mutations, output } = await watchChains(source);
  expect(output).toBe(printedByNode(source));
  expect(mutations).toEqual([]);
  for (const text of [
    "the zod library",
    "{ name?: (string, trim, min 2), age?: (number, int, above 0) }, strict",
    "failed: name: too small (min 2); unknown keys 'extra'",
    "{ kids: …, later: lazy, id: (string, with a default) }, other keys kept",
    "failed: Not a code",
    "number, coerced, then transform, then (number, below 9), nullable",
    "array of ('a' | [null, ...boolean]), length 2",
    "ZodError: Invalid email address",
  ])
    expect(texts).toContain(text);
});

test("Zod 3 and Zod Mini read the same way", async () => {
  const source = `import { z } from "zod/v3";
    import * as mini from "zod/mini";
    let calls = 0;
    const User = z.object({ name: z.string().min(2) })
      .extend({ get age() { calls++; return z.number(); } })
      .merge(z.object({ tags: z.array(z.enum(["a", "b"])).min(1) }));
    console.log(calls, User.partial().safeParse({ name: "x" }), calls);
    z.literal(1).refine(() => ++calls).default(() => ++calls).optional().parse(1);
    z.late.object(() => (calls++, {})).array();
    mini.object({ a: mini.optional(mini.string().check(mini.minLength(2))) }).safeParse({ a: "" }).success;
    console.log(calls);`;
  const { texts, mutations, output } = await watchChains(source);
  expect(output).toBe(printedByNode(source));
  expect(mutations).toEqual([]);
  for (const text of [
    "{ name: (string, min 2), age: …, tags: (array of ('a' | 'b'), min 1) }",
    "failed: name: String must contain at least 2 character(s)",
    "1, refined, with a default, optional",
    "array of { … }",
    "{ a?: (string, min 2) }",
    "failed: a: too small (min 2)",
  ])
    expect(texts).toContain(text);
});

test.each([
  [
    "zod",
    [
      ["z.object({ a: z.number().optional() }).partial().required()", "{ a: number }"],
      ["z.object({ a: z.number().optional() }).partial()", "{ a?: number }"],
      ["z.number().nullish().readonly().nonoptional()", "number, nullable, optional, readonly, required"],
      ["z.date().min(0)", "date, min 1970-01-01T00:00:00.000Z"],
      ["z.date().max(new Date(0)).safeParse(new Date(5))", "failed: too big (max 1970-01-01T00:00:00.000Z)"],
      ["z.xor([z.string(), z.any()])", "exactly one of (string | any)"],
      ["z.xor([z.string(), z.any()]).safeParse('')", "failed: fits more than one option"],
      ["z.discriminatedUnion('k', [z.object({ k: z.literal(1) })])", "{ k: 1 }"],
      ["z.enum({ a: 'b', b: 1, 1: 'b' })", "'b' | 1"],
      ["z.enum({ a: 'b', b: 1 }).exclude(['a', 'b'])", "never"],
      ["z.literal([1, 2]).array()", "array of (1 | 2)"],
      ["z.stringFormat('minute', /a/)", "string, minute"],
      [
        "z.string().trim().normalize().slugify().includes('a', { position: 2 })",
        "string, trim, normalize, slugify, includes 'a' from index 2",
      ],
      ["z.string().length(2).safeParse('')", "failed: too small (exactly 2)"],
      ["z.string().exactOptional()", "string, exact optional"],
      ["z.looseRecord(z.email(), z.int())", "record from (string, email) to (number, int), other keys kept"],
      ["z.partialRecord(z.enum(['a']), z.null())", "record from 'a' to null, partial"],
      ["z.stringbool()", "string, then transform, then boolean"],
    ],
  ],
  [
    "zod/v3",
    [
      ["z.date().min(new Date(0))", "date, min 1970-01-01T00:00:00.000Z"],
      ["z.nativeEnum({ A: 0, 0: 'A', B: 'b' })", "0 | 'b'"],
      ["z.enum(['a', 'b']).brand().array()", "array of ('a' | 'b')"],
    ],
  ],
])("%s: rules and issues that are easy to misread", async (specifier, cases) => {
  const results = await shownAndAnswered(
    `import { z } from "${specifier}"; const answer = () => 0;`,
    cases.map(([expression]) => expression),
  );
  expect(results.map(({ expression, shown }) => [expression, shown])).toEqual(cases);
});

test.each(["zod", "zod/v3"])(
  "%s: a key reads as optional exactly when Zod lets it be missing",
  async (specifier) => {
    const chains = generateChains(
      ["z.number()", "z.number().optional()", "z.string().nullish()", "z.string().optional().nullable()"].map(
        (field) => `z.object({ a: ${field} })`,
      ),
      [
        "partial()",
        "required()",
        "strict()",
        "pick({ a: true })",
        "extend({ b: z.null() }).omit({ b: true })",
      ],
    );
    const setUp = `import { z } from "${specifier}"; const answer = (schema) => schema.safeParse({}).success;`;
    for (const { expression, shown, answer } of await shownAndAnswered(setUp, chains))
      expect(/a\?|optional(?!.*required)/.test(shown), `${expression} shows ${shown}`).toBe(answer);
  },
);

test("a failure lists Zod's issues, with each message that was given as text", async () => {
  const chains = generateChains(
    ["z.string()", "z.string('own 1')", "z.string({ message: 'own 2' })"],
    [
      "min(3, { message: 'own 3' })",
      "max(0, 'own 4')",
      "email({ error: 'own 5' })",
      "length(4)",
      "regex(/b/)",
      "refine(() => false, { message: 'own 6' })",
    ],
  ).map((chain) => `z.object({ a: ${chain}.min(2) }).safeParse({ a: "a" })`);
  const setUp = `import { z } from "zod";
    const answer = ({ error }) => error.issues.map(({ path, message }) => path + ": " + message);`;
  const ownOnly = (text) => (text.startsWith("a: own") ? text : text.slice(0, 3));
  for (const { expression, shown, answer } of await shownAndAnswered(setUp, chains))
    expect(shown.replace("failed: ", "").split("; ").map(ownOnly), expression).toEqual(answer.map(ownOnly));
});
