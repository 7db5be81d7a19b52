import ts from "typescript";
import { isCallLike, signaturesOf } from "@/lib/compiler/chains/rejections";

const FALLS_THROUGH = [ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken];

/** The node that the checker takes an expression's contextual type from. */
function askerOf(expression: ts.Node): ts.Node | undefined {
  return ts.findAncestor(
    expression.parent,
    (node) =>
      isCallLike(node) ||
      ts.isVariableDeclaration(node) ||
      ts.isParameter(node) ||
      (ts.isFunctionLike(node) && !!node.type) ||
      (ts.isBinaryExpression(node) && FALLS_THROUGH.includes(node.operatorToken.kind)),
  );
}

/**
 * The type that the code around an expression asks of it. The checker also has a contextual type where nothing is
 * asked: for a destructuring pattern, after `??`, and where a generic call took its type from this very expression.
 */
export function expectedTypeOf(
  checker: ts.TypeChecker,
  expression: ts.Expression,
  rejected: ReadonlyMap<ts.Node, unknown>,
): ts.Type | undefined {
  const type = checker.getContextualType(expression);
  const asker = type && askerOf(expression);
  if (!type || !asker) return type;
  if (ts.isBinaryExpression(asker)) return expectedTypeOf(checker, asker, rejected) && type;
  if (ts.isVariableDeclaration(asker) || ts.isParameter(asker))
    return asker.type || ts.isIdentifier(asker.name) ? type : undefined;
  if (!isCallLike(asker)) return type;
  const overloads = signaturesOf(checker, asker);
  const isGeneric = !asker.typeArguments && overloads.some(({ typeParameters }) => typeParameters);
  // The signature of a rejected call is a guess, unless there is only the one.
  if (rejected.has(asker) && overloads.length > 1) return undefined;
  const isEcho = isGeneric && type === checker.getTypeAtLocation(expression);
  // A stage learns what it is given from this type, so there it is worth showing.
  return isEcho && type.getCallSignatures().length === 0 ? undefined : type;
}
