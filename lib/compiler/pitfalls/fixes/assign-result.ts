import ts from "typescript";
import { outermost } from "@/lib/compiler/chains/syntax";
import type { CodeChange, TextEdit } from "@/lib/model/text";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import {
  declarationOf,
  isUsedInOtherFunction,
  placeText,
  referencesTo,
  symbolOf,
} from "@/lib/compiler/flow/references";
import { hasModifier, isConst, isInside } from "@/lib/compiler/flow/tree";
import { typeOf } from "@/lib/compiler/flow/types";

/** The edits that let `target` be assigned, or nothing if no edit can. */
function unlock(
  source: CheckedFile,
  target: ts.Expression,
  declaration: ts.Declaration,
): TextEdit[] | undefined {
  if (ts.isPropertyAccessExpression(target)) {
    // A mapped type such as `Readonly<T>` and `as const` both make new symbols, and lock them without a modifier.
    const isDerived =
      (symbolOf(source, target)?.flags ?? 0) & ts.SymbolFlags.Transient &&
      target.expression.kind !== ts.SyntaxKind.ThisKeyword;
    const isLocked =
      isDerived || ts.isAccessor(declaration) || hasModifier(declaration, ts.ModifierFlags.Readonly);
    return isLocked || ts.isOptionalChain(target) || ts.isEnumMember(declaration) ? undefined : [];
  }
  const variable = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
  const isPassing = ts.isParameter(variable) || ts.isForOfStatement(variable.parent.parent ?? variable);
  // A parameter or a loop variable that nobody reads again would drop the value all the same.
  if (isPassing && (referencesTo(source, declaration).at(-1)?.pos ?? 0) < outermost(target).end)
    return undefined;
  if (ts.isParameter(variable)) return [];
  if (!ts.isVariableDeclaration(variable) || !ts.isVariableDeclarationList(variable.parent)) return undefined;
  if (!isConst(variable)) return variable.parent.flags & ts.NodeFlags.Using ? undefined : [];
  const start = variable.parent.getStart(source.file);
  return variable.parent.declarations.length === 1
    ? [{ start, end: start + "const".length, text: "let" }]
    : undefined;
}

/** `const name = "x"` has a literal type, which widens once it is a `let`. */
function typeOnceUnlocked({ checker }: CheckedFile, symbol: ts.Symbol, declaration: ts.Declaration): ts.Type {
  const type = checker.getTypeOfSymbol(symbol);
  const value = ts.isVariableDeclaration(declaration) && !declaration.type && declaration.initializer;
  const widens = value && (ts.isLiteralExpression(value) || ts.isTemplateExpression(value));
  return widens ? checker.getBaseTypeOfLiteralType(type) : type;
}

/** Turns `query.where(…)` into `query = query.where(…)`. */
export function assignResult(
  source: CheckedFile,
  chain: ts.Expression,
  target: ts.Expression,
): CodeChange | undefined {
  const { checker, file } = source;
  const name = placeText(target);
  const symbol = symbolOf(source, target);
  const declaration = declarationOf(source, target);
  if (!name || name === "this" || !symbol || declaration?.getSourceFile() !== file) return undefined;
  if (name !== target.getText(file) || !isInside(target, chain)) return undefined;

  const type = typeOnceUnlocked(source, symbol, declaration);
  if (!checker.isTypeAssignableTo(typeOf(source, chain), type)) return undefined;
  // A variable that is assigned to is no longer narrowed inside functions.
  if (type.isUnion() && ts.isIdentifier(target) && isUsedInOtherFunction(source, declaration))
    return undefined;
  const unlocking = unlock(source, target, declaration);
  if (!unlocking) return undefined;

  const start = chain.getStart(file);
  const standsAlone = ts.isExpressionStatement(chain.parent);
  const assigning: TextEdit[] = standsAlone
    ? [{ start, end: start, text: `${name} = ` }]
    : [
        { start, end: start, text: `(${name} = ` },
        { start: chain.end, end: chain.end, text: ")" },
      ];
  return { title: `Assign it to ${name}`, edits: [...unlocking, ...assigning] };
}
