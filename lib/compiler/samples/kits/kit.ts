// A kit is ready-made code for what cannot be shaped by use alone: a database or a document.
import ts from "typescript";
import { unwrap } from "@/lib/compiler/chains/syntax";
import type { Checked } from "@/lib/compiler/project/project";
import type { Survey } from "@/lib/compiler/project/survey";

export interface KitRequest {
  checked: Checked;
  survey: Survey;
  undeclared: readonly string[];
  /** The listed chains. */
  chains: readonly ts.Node[];
  /** Imports a name, unless the text has, and gives what the code must call it. `local` is for a default export. */
  bring(name: string, from: string, local?: string): string;
}

export interface Kit {
  /** Statements for the top of the text. */
  data: string[];
  /** The undeclared names that `data` declares. */
  declares?: string[];
  /** The code to use as the sample for a parameter, field or `declare`d variable of each name. */
  ready?: [name: string, code: string][];
  /** Statements for the end of the text. */
  calls?: string[];
}

/** The name of the method or function that is called. */
export function calledName({ expression }: ts.CallExpression): string {
  if (ts.isPropertyAccessExpression(expression)) return expression.name.text;
  return ts.isIdentifier(expression) ? expression.text : "";
}

export const receiverOf = ({ expression }: ts.CallExpression): ts.Expression | undefined =>
  ts.isPropertyAccessExpression(expression) ? unwrap(expression.expression) : undefined;

/** The method that is called on a call's result. */
export const nextCall = ({ parent }: ts.Node): ts.CallExpression | undefined =>
  ts.isPropertyAccessExpression(parent) &&
  ts.isCallExpression(parent.parent) &&
  parent.parent.expression === parent
    ? parent.parent
    : undefined;

/** All the calls of the chain that a call is in, in order. */
export function callsAlong(call: ts.CallExpression): ts.CallExpression[] {
  const calls = [call];
  for (let one = receiverOf(call); one && ts.isCallExpression(one); one = receiverOf(one)) calls.unshift(one);
  for (let one = nextCall(call); one; one = nextCall(one)) calls.push(one);
  return calls;
}

export const stringOf = (node: ts.Node | undefined): string | undefined =>
  node && ts.isStringLiteralLike(node) ? node.text : undefined;

/** An array literal's items, or else the node alone. */
export const itemsOf = (node: ts.Expression | undefined): readonly ts.Expression[] =>
  !node ? [] : ts.isArrayLiteralExpression(node) ? node.elements : [node];

/** The named fields of an object literal. */
export const fieldsOf = (node: ts.Node | undefined): [name: string, value: ts.Expression][] =>
  node && ts.isObjectLiteralExpression(node)
    ? node.properties.flatMap((one): [string, ts.Expression][] => {
        if (ts.isShorthandPropertyAssignment(one)) return [[one.name.text, one.name]];
        return ts.isPropertyAssignment(one) && !ts.isComputedPropertyName(one.name)
          ? [[one.name.text, one.initializer]]
          : [];
      })
    : [];
