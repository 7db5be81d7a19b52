import ts from "typescript";
import { isAny } from "@/lib/compiler/chains/type-text";

const DEPTH = 4;

const typeArgumentsOf = (checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] =>
  type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference
    ? checker.getTypeArguments(type as ts.TypeReference)
    : [];

/** `any` is assignable both ways, so it has to be looked for wherever the expected type has something else. */
function hidesAny(checker: ts.TypeChecker, found: ts.Type, expected: ts.Type, depth: number): boolean {
  if (isAny(found)) return !isAny(expected);
  if (found === expected || depth === 0) return false;
  const deeper = (part: ts.Type | undefined, wanted: ts.Type | undefined): boolean =>
    !!part && !!wanted && hidesAny(checker, part, wanted, depth - 1);

  const [one, other] = [found, expected].map((type) => checker.getNonNullableType(type));
  if (one.isUnion() && other.isUnion()) {
    return one.types.some((member) => {
      const matches = other.types.filter((wanted) => checker.isTypeAssignableTo(member, wanted));
      return matches.length > 0 && matches.every((wanted) => hidesAny(checker, member, wanted, depth));
    });
  }
  if (one.getSymbol() === other.getSymbol() && typeArgumentsOf(checker, one).length > 0) {
    const wanted = typeArgumentsOf(checker, other);
    return typeArgumentsOf(checker, one).some((part, index) => deeper(part, wanted[index]));
  }
  const [result, wantedResult] = [one, other].map((type) => type.getCallSignatures().at(0)?.getReturnType());
  return (
    deeper(result, wantedResult) ||
    deeper(one.getStringIndexType(), other.getStringIndexType()) ||
    other.getProperties().some((wanted) => {
      const part = one.getProperty(wanted.name);
      return deeper(part && checker.getTypeOfSymbol(part), checker.getTypeOfSymbol(wanted));
    })
  );
}

/** By structure, so that `{ a: 1 } & { b: 2 }` is as good an answer as `{ a: 1; b: 2 }`. */
export function isSameType(checker: ts.TypeChecker, found: ts.Type, expected: ts.Type): boolean {
  return (
    checker.isTypeAssignableTo(found, expected) &&
    checker.isTypeAssignableTo(expected, found) &&
    !hidesAny(checker, found, expected, DEPTH)
  );
}
