import ts from "typescript";

/** The part of a type that an error is about. */
export interface Fault {
  /** Any one of them is at fault. */
  types: readonly ts.Type[];
  /** The properties that lead to it, with `name()` for a method's result. Unions and type arguments on the way are looked through. */
  keys: readonly string[];
  /** The narrower type that was wanted, when the fault is a literal or a tuple that was widened. */
  wanted?: ts.Type;
  /** The member that was wanted, when the fault is only that the type lacks it. */
  member?: string;
}

const { Any, Never, Null, Undefined, Unknown, Void } = ts.TypeFlags;
export const ABSENT = Null | Undefined | Void;
/** Types that say nothing of a value. */
export const VAGUE = Any | Unknown | Never;
const DEEPEST = 5;

export const alternativesOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

export const isReference = (type: ts.Type): type is ts.TypeReference =>
  !!(type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference);

/** What a container holds: its type arguments, or the values of its index signature. */
export function contentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (!(type.flags & ts.TypeFlags.Object)) return [];
  if (!isReference(type)) return checker.getIndexInfosOfType(type).map((info) => info.type);
  const given = checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0);
  // An iterator's later arguments are `undefined` and `unknown` whatever it yields.
  return /Iterator|Iterable|Generator/.test(type.symbol?.name ?? "") ? given.slice(0, 1) : given;
}

export function memberType(checker: ts.TypeChecker, type: ts.Type, name: string): ts.Type | undefined {
  if (name.endsWith("()"))
    return memberType(checker, type, name.slice(0, -2))?.getCallSignatures()[0]?.getReturnType();
  const member = checker.getPropertyOfType(checker.getApparentType(type), name);
  return member && checker.getTypeOfSymbol(member);
}

/** The checker has several `undefined`s and `never`s, and gives each `{}` in the text a type of its own. */
const isSame = (one: ts.Type, other: ts.Type): boolean =>
  one === other ||
  !!(one.flags & other.flags & (ABSENT | Unknown | Never)) ||
  (!!(one.flags & other.flags & ts.TypeFlags.Object) && !!one.symbol && isOneLiteral(one, other));

/** An object literal's type is copied when it is widened. */
const isOneLiteral = (one: ts.Type, other: ts.Type): boolean =>
  one.symbol === other.symbol && !!(one.symbol.flags & ts.SymbolFlags.ObjectLiteral);

/** Whether a value of `type` holds the fault. */
export function carries(checker: ts.TypeChecker, type: ts.Type, { types, keys }: Fault): boolean {
  function search(part: ts.Type, key: number, depth: number): boolean {
    if (key === keys.length && types.some((one) => isSame(one, part))) return true;
    if (part.isUnionOrIntersection()) return part.types.some((one) => search(one, key, depth));
    const member = key < keys.length && memberType(checker, part, keys[key]);
    if (member) return search(member, key + 1, depth);
    return depth < DEEPEST && contentsOf(checker, part).some((one) => search(one, key, depth + 1));
  }
  return search(type, 0, 0);
}

/** The fault of a type that may be absent or says nothing, if it is such a type. */
export function plainFault(type: ts.Type): Fault | undefined {
  const types = alternativesOf(type).filter(({ flags }) => flags & (ABSENT | VAGUE));
  return types.length > 0 ? { types, keys: [] } : undefined;
}

function isWidened(checker: ts.TypeChecker, given: ts.Type, wanted: ts.Type): boolean {
  if (checker.isArrayType(given)) return checker.isTupleType(wanted);
  return wanted.isLiteral() && checker.getBaseTypeOfLiteralType(wanted) === given;
}

/** Why `given` is not assignable to `wanted`. It is undefined when the two are simply different types. */
export function mismatch(
  checker: ts.TypeChecker,
  given: ts.Type,
  wanted: ts.Type,
  depth = 0,
): Fault | undefined {
  if (depth > DEEPEST) return undefined;
  const all = alternativesOf(given);
  const refused = all.filter((one) => !checker.isTypeAssignableTo(one, wanted));
  if (refused.length === 0) return undefined;
  if (refused.every(({ flags }) => flags & (ABSENT | Unknown))) return { types: refused, keys: [] };
  const [first] = refused;
  const options = alternativesOf(wanted);
  if (options.some((one) => isWidened(checker, first, one))) return { types: [first], keys: [], wanted };
  if (refused.length < all.length) return { types: refused, keys: [] };
  if (!(first.flags & ts.TypeFlags.Object)) return undefined;
  for (const option of options.filter(({ flags }) => flags & ts.TypeFlags.Object)) {
    const found = innerMismatch(checker, first, option, depth + 1);
    if (found) return found;
  }
}

function innerMismatch(
  checker: ts.TypeChecker,
  given: ts.Type,
  wanted: ts.Type,
  depth: number,
): Fault | undefined {
  const [held, asked] = [contentsOf(checker, given), contentsOf(checker, wanted)];
  const isSameKind = isReference(given) && isReference(wanted) && given.target === wanted.target;
  const areLists =
    checker.isArrayType(given) && (checker.isArrayType(wanted) || wanted.symbol?.name === "Iterable");
  const areRecords = !isReference(given) && !isReference(wanted) && asked.length === 1 && held.length === 1;
  if (isSameKind || areLists || areRecords)
    return held.map((one, index) => mismatch(checker, one, asked[index], depth)).find(Boolean);
  if (checker.isArrayLikeType(given) || checker.isArrayLikeType(wanted)) return undefined;

  const members = checker.getPropertiesOfType(wanted);
  const missing = members.find(
    ({ name, flags }) => !(flags & ts.SymbolFlags.Optional) && !memberType(checker, given, name),
  );
  if (missing) return { types: [given], keys: [], member: missing.name };
  for (const member of members) {
    const own = memberType(checker, given, member.name);
    const found = own && mismatch(checker, own, checker.getTypeOfSymbol(member), depth);
    if (found) return { ...found, keys: [member.name, ...found.keys] };
  }
}
