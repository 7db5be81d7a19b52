// Which chains of a project's file a plain run does not reach.
import ts from "typescript";
import { findChains } from "@/lib/compiler/chains/find-chains";
import { outermost } from "@/lib/compiler/chains/syntax";
import {
  descendants,
  enclosingFunction,
  type Implementation,
  isImplementation,
} from "@/lib/compiler/flow/tree";
import type { Checked } from "@/lib/compiler/project/project";
import { libraryFor } from "@/lib/libraries/catalogue";
import type { Chain } from "@/lib/model/chain";
import { runsInPart } from "@/lib/model/samples";
import { sampleBlocks } from "./sample-blocks";

export const statementOf = (node: ts.Node): ts.Statement =>
  ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent)) as ts.Statement;

/** The name that a function is declared with, also through `useCallback`. */
export function nameOfNested(node: Implementation): ts.Identifier | undefined {
  if (ts.isFunctionDeclaration(node)) return node.name;
  let { parent } = outermost(node as ts.Expression);
  if (ts.isCallExpression(parent) && /\buseCallback$/.test(parent.expression.getText()))
    parent = parent.parent;
  return ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) ? parent.name : undefined;
}

/** A function with no name that is only stored, in an element's attribute or in data at the top level. */
export const cannotBeCalled = (node: Implementation): boolean =>
  !nameOfNested(node) &&
  (ts.isJsxExpression(node.parent) ||
    !ts.findAncestor(node.parent, (one) => ts.isCallOrNewExpression(one) || ts.isFunctionLike(one)));

/** Whether the code around a function calls it, or hands it to a built-in or a library on offer. */
export function isPlainlyCalled({ checker, program, file }: Checked, node: Implementation): boolean {
  const name = nameOfNested(node);
  if (name)
    return descendants(
      enclosingFunction(node) ?? file,
      (one) => ts.isFunctionLike(one) && one !== enclosingFunction(node),
    )
      .filter(ts.isCallExpression)
      .some(({ expression }) => expression.getText() === name.text);
  const written = outermost(node as ts.Expression);
  const call = written.parent;
  if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return false;
  if (call.expression === written) return true;
  const source = checker.getResolvedSignature(call)?.declaration?.getSourceFile();
  const from = /.*\/node_modules\/(?:@types\/)?([^/]+)/.exec(source?.fileName ?? "")?.[1] ?? "";
  // These two keep a function for later.
  return (
    !!source &&
    (program.isSourceFileDefaultLibrary(source) || (!!libraryFor(from) && !/^(react|hono)$/.test(from)))
  );
}

/** The ids of the listed chains that a run may not reach. Once only a part of the file runs, that is any of them. */
export function blockedInProject(checked: Checked, listed: readonly Chain[]): number[] {
  const { text } = checked.file;
  const found = findChains(checked.file);
  const samples = sampleBlocks(text);
  const isPartial = runsInPart(text);
  const waitsForCall = (node: ts.Node): boolean =>
    ts.isClassElement(node) ||
    ts.isDecorator(node) ||
    (isImplementation(node) && !isPlainlyCalled(checked, node));
  return listed
    .filter(({ start }) => !samples.some((block) => block.start <= start && start < block.end))
    .filter(({ id }) => isPartial || ts.findAncestor(found[id].node, waitsForCall))
    .map(({ id }) => id);
}
