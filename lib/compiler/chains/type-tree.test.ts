import ts from "typescript";
import { expect, test } from "vitest";
import { analyse } from "@/lib/node/engine";
import { treeText } from "@/lib/present/types/tree-text";
import { typeText } from "./type-text";

const TYPES = [
  "{ readonly id: number; 'a b'?: string; nested: { list: (string | null)[] } }",
  "{ (n: number): void; new (): Date; get(): 1; get(key: string): 2; readonly [key: string]: unknown }",
  "readonly (readonly [name: string, size?: number, ...rest: boolean[]])[]",
  "((n: number) => void) | (Date & { tag: 'a; }> b' }) | [] | Map<string, Set<{}>>",
  "(<T>(item: T) => T)[] | ((this: Date, ...all: unknown[]) => all is never[])",
  "{ get size(): number; set size(size: number | string) } | `${number}px` | typeof Symbol.iterator",
];

test.each(TYPES)("the tree of %s prints as the checker prints the type", async (type) => {
  const { chains } = await analyse(`declare const make: () => () => ${type};\nmake()();`);
  const step = chains[0].steps[1];
  expect(typeof step.tree).toBe("object");
  expect(treeText(step.tree)).toBe(step.type);
});

test("a type's text is the checker's own", () => {
  const file = ts.createSourceFile(
    "a.ts",
    TYPES.map((type, at) => `let v${at}: ${type};`).join(""),
    99,
    true,
  );
  const host = ts.createCompilerHost({});
  const program = ts.createProgram(
    ["a.ts"],
    { lib: ["lib.es2015.d.ts"], types: [] },
    {
      ...host,
      getSourceFile: (name, ...rest) => (name === "a.ts" ? file : host.getSourceFile(name, ...rest)),
    },
  );
  const checker = program.getTypeChecker();
  const types = file.statements.map((node) =>
    checker.getTypeAtLocation(node.declarationList.declarations[0]),
  );
  expect(types.map((type) => typeText(checker, type))).toEqual(
    types.map((type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)),
  );
});
