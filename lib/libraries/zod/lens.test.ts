import { expect, test } from "vitest";
import { printedByNode } from "@/lib/node/testing/plain-node";
import { watchChains } from "@/lib/libraries/testing/watch-chains";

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
