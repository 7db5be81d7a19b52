import type ts from "typescript";

const known = new WeakMap<ts.TypeChecker, Map<ts.Node, ts.Type>>();

/** The checker works an expression's type out again each time, and the warnings and the rows ask for the same ones. */
export function typeAt(checker: ts.TypeChecker, node: ts.Node): ts.Type {
  let types = known.get(checker);
  if (!types) known.set(checker, (types = new Map()));
  let type = types.get(node);
  if (!type) types.set(node, (type = checker.getTypeAtLocation(node)));
  return type;
}
