import ts from "typescript";
import { unwrap } from "./syntax";

function isPipe(call: ts.CallExpression): boolean {
  const callee = unwrap(call.expression);
  const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
  return ts.isIdentifier(name) && name.text === "pipe";
}

/** Each argument of a `pipe` call, with the type that it hands to the next. */
export function pipeStages(checker: ts.TypeChecker, node: ts.Node): { node: ts.Expression; type: ts.Type }[] {
  if (!ts.isCallExpression(node) || !isPipe(node) || node.arguments.some(ts.isSpreadElement)) return [];
  // A free pipe starts from a value. Anything else that is no function makes this another kind of pipe.
  const operators = node.arguments.slice(ts.isIdentifier(node.expression) ? 1 : 0);
  const isFunction = (argument: ts.Expression): boolean =>
    checker.getTypeAtLocation(argument).getCallSignatures().length > 0;
  if (node.arguments.length < 2 || !operators.every(isFunction)) return [];
  const signature = checker.getResolvedSignature(node);
  return node.arguments.map((argument, index) => {
    const own = checker.getTypeAtLocation(argument);
    const [operator] = own.getCallSignatures();
    if (!operator) return { node: argument, type: own };
    // A generic operator learns its type arguments only from the parameter that it is passed to.
    const applied =
      operator.typeParameters && signature?.getTypeParameterAtPosition(index).getCallSignatures().at(0);
    return { node: argument, type: (applied ?? operator).getReturnType() };
  });
}
