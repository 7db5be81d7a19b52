import ts from "typescript";

const MAX_LENGTH = 1_000_000;

/** The printer behind hovers. It is not in TypeScript's declarations, so a test holds it to its behaviour. */
interface TypeWriter {
  writeType(
    type: ts.Type,
    enclosing: undefined,
    flags: ts.TypeFormatFlags,
    writer: undefined,
    maximumLength: number,
  ): string;
}

/** The whole type. Under `NoTruncation` the checker would print `any`, not `...`, where a type refers to itself. */
export const typeText = (checker: ts.TypeChecker, type: ts.Type, flags = ts.TypeFormatFlags.None): string =>
  (checker as ts.TypeChecker & TypeWriter).writeType(
    type,
    undefined,
    ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope | flags,
    undefined,
    MAX_LENGTH,
  );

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
