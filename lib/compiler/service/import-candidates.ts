// Which modules could supply a text's undeclared names, by syntax alone.
import ts from "typescript";
import type { Survey } from "@/lib/compiler/project/survey";
import { isWritten } from "@/lib/compiler/samples/gaps";
import { libraryFor, libraryNamed } from "@/lib/libraries/catalogue";
import type { NameIndex } from "@/lib/model/analysis";

export interface Candidate {
  specifier: string;
  names: string[];
  /** Those of the names that may be another library's or the reader's own, so the checker has to try them. */
  uncertain: string[];
}

/** A test runner declares these, whichever library also exports them. */
const TEST_NAMES = ["describe", "it", "test", "expect"];

function pluginAt(specifier: string): string | undefined {
  const { name, plugins } = libraryFor(specifier) ?? {};
  const prefix = `${name}/${plugins?.folder}/`;
  return plugins && specifier.startsWith(prefix) ? specifier.slice(prefix.length) : undefined;
}

/** The names that stand for the whole of a module, and the clause that imports each. */
export function wholeImports(specifier: string): Record<string, "default" | "namespace"> {
  const plugin = pluginAt(specifier);
  return plugin ? { [plugin]: "default" } : (libraryNamed(specifier)?.importedAs ?? {});
}

/** The call or tagged template that calls this. */
export function callOf(callee: ts.Node): ts.CallExpression | ts.TaggedTemplateExpression | undefined {
  const { parent } = callee;
  if (ts.isCallExpression(parent)) return parent.expression === callee ? parent : undefined;
  return ts.isTaggedTemplateExpression(parent) ? parent : undefined;
}

/** The name of the function or method to which this is an argument. */
export function passedTo(node: ts.Node): string | undefined {
  const { parent } = node;
  if (!ts.isCallExpression(parent) || parent.expression === node) return undefined;
  const callee = ts.isPropertyAccessExpression(parent.expression)
    ? parent.expression.name
    : parent.expression;
  return ts.isIdentifier(callee) ? callee.text : undefined;
}

function supplies(index: NameIndex, specifier: string, name: string, uses: ts.Identifier[]): boolean {
  if (pluginAt(specifier) === name)
    return uses.some((use) => passedTo(use) === libraryFor(specifier)?.plugins?.addedBy);
  const { functions, others } = index.exports[specifier];
  if (Object.hasOwn(wholeImports(specifier), name) || others.includes(name)) return true;
  // `result.map(…)` does not mean a library's function `result`.
  return functions.includes(name) && uses.some(callOf);
}

/** In the catalogue's order. */
export function findCandidates(index: NameIndex, { freeNames }: Survey, missing: string[]): Candidate[] {
  const usesOf = (name: string): ts.Identifier[] => freeNames.get(name) ?? [];
  // An import cannot be assigned to.
  const wanted = missing.filter((name) => !TEST_NAMES.includes(name) && !usesOf(name).some(isWritten));
  const all = Object.keys(index.exports)
    .map((specifier) => ({
      specifier,
      names: wanted.filter((name) => supplies(index, specifier, name, usesOf(name))),
    }))
    .filter(({ names }) => names.length > 0);
  const isShared = (name: string): boolean => all.filter(({ names }) => names.includes(name)).length > 1;
  const shared = wanted.filter(isShared);
  // `of` settles that `map` is RxJS's too, which saves fetching the types of every library that has a `map`.
  const owners = all.filter(
    ({ names }) => names.length > shared.length && shared.every((name) => names.includes(name)),
  );
  return all
    .filter((one) => owners.length === 0 || !one.names.every(isShared))
    .map(({ specifier, names }) => ({
      specifier,
      names,
      uncertain: names.filter(
        (name) =>
          !Object.hasOwn(wholeImports(specifier), name) &&
          (isShared(name) || index.exports[specifier].functions.includes(name)),
      ),
    }));
}
