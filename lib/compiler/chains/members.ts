import ts from "typescript";
import { abbreviate } from "@/lib/model/text";
import type { Member } from "@/lib/model/chain";
import { typeText } from "./type-text";

function isPublic(symbol: ts.Symbol): boolean {
  if (/^(#|__[@#])/.test(symbol.name)) return false;
  const declaration = symbol.valueDeclaration;
  return (
    !declaration ||
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier)
  );
}

/** A `this` parameter can rule out a method that the type still has, as on a `build()` that waits for its fields. */
function acceptsReceiver(checker: ts.TypeChecker, symbol: ts.Symbol, receiver: ts.Type): boolean {
  const declaration = symbol.valueDeclaration;
  if (!declaration || !ts.isFunctionLike(declaration)) return true;
  const first = declaration.parameters.at(0)?.name;
  if (!first || !ts.isIdentifier(first) || first.text !== "this") return true;
  return checker
    .getTypeOfSymbol(symbol)
    .getCallSignatures()
    .some(
      ({ thisParameter, typeParameters }) =>
        !thisParameter ||
        typeParameters?.length ||
        checker.isTypeAssignableTo(receiver, checker.getTypeOfSymbol(thisParameter)),
    );
}

/** The members that code outside the class can use on a value of this type. */
export function usableMembers(checker: ts.TypeChecker, type: ts.Type): ts.Symbol[] {
  const present = checker.getNonNullableType(type);
  return checker
    .getPropertiesOfType(checker.getApparentType(present))
    .filter((symbol) => isPublic(symbol) && acceptsReceiver(checker, symbol, present));
}

type MemberComparer = (before: ts.Type, after: ts.Type) => { gained: string[]; lost: string[] };

/** Compares types by their members. It remembers each type, since a file repeats few types often. */
export function createMemberComparer(
  checker: ts.TypeChecker,
  membersOf = (type: ts.Type): ts.Symbol[] => usableMembers(checker, type),
): MemberComparer {
  const known = new Map<ts.Type, Set<string>>();
  function namesOf(type: ts.Type): Set<string> {
    const names = known.get(type) ?? new Set(membersOf(type).map((symbol) => symbol.name));
    known.set(type, names);
    return names;
  }
  const onlyIn = (one: ts.Type, other: ts.Type): string[] => {
    const others = namesOf(other);
    return [...namesOf(one)].filter((name) => !others.has(name));
  };
  return (before, after) => {
    const comparable = before !== after && !((before.flags | after.flags) & ts.TypeFlags.Any);
    return comparable
      ? { gained: onlyIn(after, before), lost: onlyIn(before, after) }
      : { gained: [], lost: [] };
  };
}

/** Compares only what the reader's code and libraries declare: that a number has `toFixed` is no news. */
export function createOwnMemberComparer(program: ts.Program): MemberComparer {
  const checker = program.getTypeChecker();
  const isStandard = ({ declarations = [] }: ts.Symbol): boolean =>
    declarations.length > 0 &&
    declarations.every((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));

  function isBuiltIn(type: ts.Type): boolean {
    if (type.isUnion()) return type.types.every(isBuiltIn);
    if (checker.isTupleType(type) || !(type.flags & ts.TypeFlags.StructuredOrInstantiable)) return true;
    // `Omit` and `Record` are declared in the standard library too, but as aliases, and their members are not.
    const symbol = type.getSymbol();
    return !!symbol && (symbol.flags & ts.SymbolFlags.Interface) !== 0 && isStandard(symbol);
  }

  const compare = createMemberComparer(checker, (type) =>
    isBuiltIn(type) ? [] : usableMembers(checker, type).filter((symbol) => !isStandard(symbol)),
  );
  return (before, after) => (isBuiltIn(after) ? { gained: [], lost: [] } : compare(before, after));
}

const DETAIL_LENGTH = 160;

/** What can follow a value of this type, methods first. */
export function describeMembers(checker: ts.TypeChecker, type: ts.Type): Member[] {
  const calls = checker.getNonNullableType(type).getCallSignatures();
  const methods: Member[] = calls.map((signature) => ({
    name: "",
    detail: checker.signatureToString(signature),
  }));
  const properties: Member[] = [];
  for (const symbol of usableMembers(checker, type)) {
    const memberType = checker.getTypeOfSymbol(symbol);
    const signature = memberType.getCallSignatures().at(0);
    const detail = signature ? checker.signatureToString(signature) : `: ${typeText(checker, memberType)}`;
    (signature ? methods : properties).push({ name: symbol.name, detail: abbreviate(detail, DETAIL_LENGTH) });
  }
  return [...methods, ...properties];
}
