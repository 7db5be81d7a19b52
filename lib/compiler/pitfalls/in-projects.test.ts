import { expect, test } from "vitest";
import { findChains } from "@/lib/compiler/chains/find-chains";
import { BASE_OPTIONS } from "@/lib/compiler/project/compiler-options";
import { Project } from "@/lib/compiler/project/project";
import { findPitfalls } from "./find-pitfalls";

function rulesIn(text: string, other: string) {
  const checked = new Project().open(text, "/main.ts", BASE_OPTIONS, { "/other.ts": other });
  return findPitfalls({ ...checked, chains: findChains(checked.file) }).map(({ rule }) => rule);
}

test("a method that another file binds is not detached", () => {
  const text = `import { Mailer } from "./other";
    declare function later(job: () => void): void;
    const mailer = new Mailer();
    later(mailer.send);`;
  const mailer = (setUp: string) =>
    `export class Mailer { sent = 0; constructor() { ${setUp} } send() { this.sent++; } }`;
  expect(rulesIn(text, mailer(""))).toEqual(["detached-method"]);
  expect(rulesIn(text, mailer("this.send = this.send.bind(this);"))).toEqual([]);
});

test("a step that another file overrides may be there for its effect", () => {
  const text = `export class Query { where(): Query { return new Query(); } }
    export function narrow(query: Query) { query.where(); return query; }`;
  const override = `import { Query } from "./main";
    export class Counted extends Query { steps = 0; override where() { this.steps++; return this; } }`;
  expect(rulesIn(text, "export {};")).toEqual(["discarded-result"]);
  expect(rulesIn(text, override)).toEqual([]);
});

test.each([
  ["", "Copy it first"],
  ["toReversed(): T[];", "Use toReversed"],
])("with a lib whose arrays have `%s`, the fix is %s", (twin, title) => {
  const project = new Project();
  const lib = `interface Array<T> { [at: number]: T; length: number; reverse(): T[]; slice(): T[]; ${twin} }`;
  project.addDeclarations({ files: { "/lib.d.ts": lib }, entries: {} });
  const checked = project.open("export const all = [2, 1], size = all.reverse().length;", "/main.ts", {});
  const [pitfall] = findPitfalls({ ...checked, chains: findChains(checked.file) });
  expect(pitfall.fix?.title).toBe(title);
});
