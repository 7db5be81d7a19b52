import ts from "typescript";
import { isAccess } from "@/lib/compiler/chains/syntax";
import { typeText } from "@/lib/compiler/chains/type-text";
import type { Checked } from "@/lib/compiler/project/project";
import type { Remark, TypeExplanation } from "@/lib/model/explanation";
import { annotationOf, describeDeclaration, valueText } from "./declared-text";
import { ownerBindings } from "./owner-bindings";

function remarksOn(checker: ts.TypeChecker, declaration: ts.Declaration): Remark[] {
  if (!ts.isVariableDeclaration(declaration) && !ts.isParameter(declaration)) return [];
  if (annotationOf(declaration)) return ["annotated"];
  const owner = declaration.parent;
  const isCallback =
    (ts.isArrowFunction(owner) || ts.isFunctionExpression(owner)) &&
    checker.getContextualType(owner)?.getNonNullableType().getCallSignatures().length;
  if (isCallback) return ["from-callback-type"];
  return declaration.initializer ? ["from-initial-value"] : [];
}

const VALUES =
  ts.SymbolFlags.Variable | ts.SymbolFlags.Property | ts.SymbolFlags.Accessor | ts.SymbolFlags.Method;

/** A step that calls nothing: a name, a property or an element. */
export function explainValue(checked: Checked, node: ts.Expression): TypeExplanation {
  const { checker } = checked;
  const named = checker.getSymbolAtLocation(
    ts.isElementAccessExpression(node) ? node.argumentExpression : node,
  );
  const isNamed = ts.isElementAccessExpression(node)
    ? ts.isLiteralExpression(node.argumentExpression)
    : isAccess(node) || ts.isIdentifier(node);
  const symbol = named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
  if (!isNamed || !symbol || !(symbol.flags & VALUES)) return { overloads: [], bindings: [], remarks: [] };

  // A property of a union has several declarations, and a mapped type may have changed what its one says.
  const declaration =
    symbol.declarations?.length === 1 || symbol.flags & ts.SymbolFlags.Variable
      ? symbol.valueDeclaration
      : undefined;
  const declared = checker.getTypeOfSymbol(symbol);
  const type = checker.getTypeAtLocation(node);
  const present = (one: ts.Type): ts.Type => (ts.isOptionalChain(node) ? one.getNonNullableType() : one);
  const isNarrowed =
    declared !== checker.getAnyType() &&
    present(type) !== present(declared) &&
    !checker.isTypeAssignableTo(declared, type);
  return {
    overloads: [{ number: 1, text: valueText(checker, symbol, declaration) }],
    chosen: 1,
    bindings:
      declaration && isAccess(node)
        ? ownerBindings(checker, declaration, checker.getTypeAtLocation(node.expression), declared)
        : [],
    narrowedFrom: isNarrowed ? typeText(checker, declared) : undefined,
    remarks: declaration && !isAccess(node) ? remarksOn(checker, declaration) : [],
    declaration: declaration && describeDeclaration(checked, declaration),
  };
}
