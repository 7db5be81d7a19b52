import ts from "typescript";
import type { PrintedType } from "@/lib/model/type-tree";
import { printNode, treeOf } from "./type-tree";

const MAX_LENGTH = 1_000_000;
/** A longer type stays text, since comparing its parts would hold up the page. */
const MAX_TREE_LENGTH = 50_000;

/** The last three parameters are not in TypeScript's declarations, so a test holds them to their behaviour. */
type BuildNode = (
  type: ts.Type,
  enclosing: undefined,
  flags: ts.NodeBuilderFlags,
  internalFlags: undefined,
  tracker: undefined,
  maximumLength: number,
) => ts.TypeNode;

/** The whole type. Under `NoTruncation` the checker would print `any`, not `...`, where a type refers to itself. */
export const typeNodeOf = (
  checker: ts.TypeChecker,
  type: ts.Type,
  flags = ts.NodeBuilderFlags.None,
): ts.TypeNode =>
  (checker.typeToTypeNode as BuildNode)(
    type,
    undefined,
    ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope | ts.NodeBuilderFlags.IgnoreErrors | flags,
    undefined,
    undefined,
    MAX_LENGTH,
  );

export const typeText = (checker: ts.TypeChecker, type: ts.Type, flags = ts.NodeBuilderFlags.None): string =>
  printNode(typeNodeOf(checker, type, flags));

const printed = new WeakMap<ts.Type, PrintedType>();

/** A type as the page gets it. The plain form is kept, since a file repeats few types often. */
export function printType(
  checker: ts.TypeChecker,
  type: ts.Type,
  flags = ts.NodeBuilderFlags.None,
): PrintedType {
  const known = !flags && printed.get(type);
  if (known) return known;
  const node = typeNodeOf(checker, type, flags);
  const text = printNode(node);
  const result = { type: text, tree: text.length > MAX_TREE_LENGTH ? text : treeOf(node) };
  if (!flags) printed.set(type, result);
  return result;
}

export const isAny = (type: ts.Type): boolean => (type.flags & ts.TypeFlags.Any) !== 0;

/** After an error the checker answers with a stand-in that prints as `any` but is another type. */
export const isErrorType = (checker: ts.TypeChecker, type: ts.Type): boolean =>
  isAny(type) && type !== checker.getAnyType();

/** The class that a type names. Built-in classes are declared as an interface and a variable. */
export function classNameOf(checker: ts.TypeChecker, type: ts.Type): string | undefined {
  const present = checker.getNonNullableType(type);
  const symbol = present.getSymbol();
  if (!symbol?.valueDeclaration || present.flags & ts.TypeFlags.TypeParameter) return undefined;
  if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return undefined;
  if (present.getConstructSignatures().length > 0) return undefined;
  const name = ts.getNameOfDeclaration(symbol.valueDeclaration);
  return name && ts.isIdentifier(name) && name.text !== "Object" ? name.text : undefined;
}
