import ts from "typescript";
import { isAccess, isWriteTarget, outermost, readChain, unwrap } from "@/lib/compiler/chains/syntax";
import { builtInOf, isArrayMethod, returnsChangedArray } from "./built-ins";
import { behaviourOfCall } from "./calls";
import { cannotBothRun } from "./exclusion";
import type { CheckedFile } from "./memo";
import { declarationOf, placeOf, referencesTo, writesTo } from "./references";
import {
  alternatives,
  enclosingFunction,
  hasModifier,
  isInlineFunction,
  isInside,
  isThisOrSuper,
} from "./tree";
import { isDropped } from "./usage";

/** How many variables are followed back from one to the value that it was given. */
const LONGEST_TRAIL = 8;

interface Change {
  source: CheckedFile;
  /** Where the value is read in order to be changed. */
  site: ts.Node;
  changesLength: boolean;
  trail: number;
}

/** The properties read from a reference, and the expression that reads the last of them. */
function pathFrom(reference: ts.Expression): { names: string[]; node: ts.Expression } {
  const names: string[] = [];
  let node = outermost(reference);
  for (; ts.isPropertyAccessExpression(node.parent); node = outermost(node.parent))
    names.push(node.parent.name.text);
  return { names, node };
}

/** Whether an earlier use left another way to reach the value. */
function keepsValue(node: ts.Expression, rest: string[]): boolean {
  const { parent } = node;
  if (ts.findAncestor(node, ts.isReturnStatement)) return false;
  if (rest.length > 0)
    return returnsChangedArray(rest[0]) && ts.isCallExpression(parent) && !isDropped(parent);
  return (
    (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)) ||
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isNewExpression(parent)
  );
}

function isSeenThrough(
  change: Change,
  variable: ts.Declaration,
  own: ts.Expression,
  path: string[],
): boolean {
  const { source, site } = change;
  const home = enclosingFunction(variable);
  const isLocal = enclosingFunction(site) === home;
  const returning = ts.findAncestor(site, ts.isReturnStatement);
  const exit = returning && enclosingFunction(returning) === home ? returning : undefined;
  const loop = ts.findAncestor(site, (node) => ts.isIterationStatement(node, false));
  const repeats = !exit && loop && !isInside(variable, loop) ? loop : undefined;

  return referencesTo(source, variable).some((reference) => {
    if (reference === own || ts.isTypeQueryNode(reference.parent)) return false;
    const { names, node } = pathFrom(reference);
    if (path.some((name, index) => index < names.length && name !== names[index])) return false;
    const rest = names.slice(path.length);
    if ((rest[0] === "length" && !change.changesLength) || (rest.length === 0 && isWriteTarget(node)))
      return false;
    // Code that only fills the array does not depend on its order.
    if (rest[0] === "push" && ts.isCallExpression(node.parent) && isDropped(node.parent)) return false;
    if (!isLocal || enclosingFunction(reference) !== home || (repeats && isInside(reference, repeats)))
      return true;
    if (cannotBothRun(site, reference)) return false;
    if (reference.pos < site.pos) return keepsValue(node, rest);
    return !exit || isInside(reference, exit);
  });
}

/** Whether the variable was given a value that other code also holds. */
function isBorrowed(change: Change, declaration: ts.Declaration): boolean {
  const follow = (value: ts.Expression): boolean => isShared({ ...change, trail: change.trail + 1 }, value);
  // After `items = [...items]` there is no telling which value it holds.
  if (writesTo(change.source, declaration).length > 0) return false;
  const isPart = ts.isBindingElement(declaration);
  if ((isPart || ts.isParameter(declaration)) && declaration.dotDotDotToken) return false;
  const variable = isPart ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;

  if (ts.isParameter(variable)) {
    const call = variable.parent.parent;
    if (!isInlineFunction(variable.parent) || !ts.isCallExpression(call)) return true;
    const callee = unwrap(call.expression);
    const builtIn = builtInOf(change.source, callee);
    const visitsElements =
      builtIn !== undefined && isArrayMethod(builtIn) && builtIn.method.calls !== "reducer";
    return visitsElements && isAccess(callee) && follow(callee.expression);
  }
  if (!ts.isVariableDeclaration(variable)) return false;
  if (hasModifier(variable, ts.ModifierFlags.Export)) return true;
  const statement = variable.parent.parent;
  const value = ts.isForOfStatement(statement) ? statement.expression : variable.initializer;
  return value !== undefined && follow(value);
}

function isShared(change: Change, expression: ts.Expression): boolean {
  if (change.trail > LONGEST_TRAIL) return false;
  return alternatives(expression).some((value) => {
    const { head, links } = readChain(unwrap(value));
    // A getter that hands out its object's own array passes the question on to that object.
    const handsOut = links.every(({ call }) => {
      const returns = call && behaviourOfCall(change.source, call).returns;
      return !returns || (returns.length > 0 && returns.every(({ kind }) => kind === "receiver"));
    });
    if (!handsOut) return false;
    if (isThisOrSuper(head)) return links.length > 0 || change.trail > 0;
    const variable = ts.isIdentifier(head) ? declarationOf(change.source, head) : undefined;
    if (variable?.getSourceFile() !== change.source.file) return false;
    const names = placeOf(value)?.path.slice(1) ?? [];
    return isSeenThrough(change, variable, head, names) || isBorrowed(change, variable);
  });
}

/** Whether other code would notice if the array that `expression` reads were changed there. */
export const isUsedElsewhere = (
  source: CheckedFile,
  expression: ts.Expression,
  changesLength: boolean,
): boolean => isShared({ source, site: expression, changesLength, trail: 0 }, expression);
