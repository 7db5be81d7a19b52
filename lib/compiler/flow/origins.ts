import ts from "typescript";
import {
  calleeOf,
  type Invocation,
  isAccess,
  isInvocation,
  readChain,
  unwrap,
} from "@/lib/compiler/chains/syntax";
import {
  CAPTURED,
  distinct,
  holding,
  type Inputs,
  type Origin,
  partsOf,
  RECEIVER,
  seenByCaller,
  UNKNOWN,
  WHOLLY_NEW,
} from "./behaviour";
import { behaviourOfCall } from "./calls";
import type { CheckedFile } from "./memo";
import { alternatives, hasOwnThis, isInlineFunction, isInside, isThisOrSuper } from "./tree";
import { isPrimitive, typeOf } from "./types";
import { originsOfVariable } from "./variables";

/** One function, or one expression, being read. What is declared outside `node` is captured. */
export interface Frame {
  source: CheckedFile;
  node: ts.Node;
  /** Of expressions and of declarations. */
  known: Map<ts.Node, Origin[]>;
  nesting: number;
}

/** A long run of variables that each name the one before must not overflow the stack. */
const DEEPEST_NESTING = 40;

export const createFrame = (source: CheckedFile, node: ts.Node): Frame => ({
  source,
  node,
  known: new Map(),
  nesting: 0,
});

/** Nobody can change a primitive, so it is as good as new. */
const originsOfContent = (frame: Frame, value: ts.Expression): Origin[] =>
  isPrimitive(typeOf(frame.source, value)) ? [WHOLLY_NEW] : originsOf(frame, value);

export function inputsOf(frame: Frame, call: Invocation | ts.NewExpression): Inputs {
  const given = (!ts.isTaggedTemplateExpression(call) && call.arguments) || [];
  return {
    receiver() {
      if (ts.isNewExpression(call)) return originsOf(frame, call);
      const callee = unwrap(calleeOf(call));
      if (isAccess(callee)) return originsOf(frame, callee.expression);
      return isThisOrSuper(callee) ? [RECEIVER] : [UNKNOWN];
    },
    argument: (index) =>
      index >= given.length || given.slice(0, index + 1).some(ts.isSpreadElement)
        ? [UNKNOWN]
        : originsOfContent(frame, given[index]),
  };
}

function originsOfElement(frame: Frame, element: ts.Expression | ts.ObjectLiteralElementLike): Origin[] {
  if (ts.isSpreadElement(element) || ts.isSpreadAssignment(element)) {
    return partsOf(originsOf(frame, element.expression));
  }
  if (ts.isPropertyAssignment(element)) return originsOfContent(frame, element.initializer);
  if (ts.isShorthandPropertyAssignment(element)) return originsOfContent(frame, element.name);
  return ts.isExpression(element) ? originsOfContent(frame, element) : [];
}

function originOfThis(frame: Frame, node: ts.Node): Origin {
  const owner = ts.findAncestor(node, hasOwnThis);
  const isOwn = owner === frame.node || (owner === frame.node.parent && ts.isPropertyDeclaration(owner));
  if (isOwn) return RECEIVER;
  return owner && isInside(owner, frame.node) ? UNKNOWN : CAPTURED;
}

function originsOfValue(frame: Frame, node: ts.Expression): Origin[] {
  const container = (elements: readonly (ts.Expression | ts.ObjectLiteralElementLike)[]): Origin[] => [
    holding(elements.flatMap((element) => originsOfElement(frame, element))),
  ];
  if (isThisOrSuper(node)) return [originOfThis(frame, node)];
  if (ts.isIdentifier(node)) return originsOfVariable(frame, node);
  if (isAccess(node)) return partsOf(originsOf(frame, node.expression));
  if (isInvocation(node))
    return seenByCaller(behaviourOfCall(frame.source, node).returns, inputsOf(frame, node));
  if (ts.isNewExpression(node)) {
    const isProxy = ts.isIdentifier(node.expression) && node.expression.text === "Proxy";
    return isProxy ? [UNKNOWN] : container(node.arguments ?? []);
  }
  if (ts.isArrayLiteralExpression(node)) return container(node.elements);
  if (ts.isObjectLiteralExpression(node)) return container(node.properties);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken) {
    return originsOf(frame, node.right);
  }
  return isInlineFunction(node) || ts.isLiteralExpression(node) ? [WHOLLY_NEW] : [UNKNOWN];
}

/** Where the value of `expression` may come from. */
export function originsOf(frame: Frame, expression: ts.Expression): Origin[] {
  if (frame.nesting >= DEEPEST_NESTING) return [UNKNOWN];
  frame.nesting++;
  const origins = alternatives(expression).flatMap((written) => {
    const node = unwrap(written);
    if (!frame.known.has(node)) {
      // From the head outwards, so that each link finds its receiver already known.
      for (const step of [...readChain(node).links.map((link) => link.node), node]) {
        if (!frame.known.has(step)) frame.known.set(step, originsOfValue(frame, step));
      }
    }
    return frame.known.get(node) ?? [];
  });
  frame.nesting--;
  return distinct(origins);
}
