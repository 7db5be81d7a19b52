// The type parameters of the type that declares a member, with their values in one receiver.
import ts from "typescript";
import { typeText } from "@/lib/compiler/chains/type-text";
import type { Binding } from "@/lib/model/explanation";

/** The checker's record of which type stands for which type parameter. */
type Mapper = object;
const ARRAY_MAPPER = 1;

/**
 * The checker has no call for this, but does it when it is asked for the result of an instantiated signature.
 * `mapper`, `target` and `resolvedReturnType` are undeclared, and the tests of inherited members guard them.
 */
function instantiate(checker: ts.TypeChecker, type: ts.Type, mapper: Mapper): ts.Type {
  const signature = { mapper, target: { resolvedReturnType: type } };
  return checker.getReturnTypeOfSignature(signature as unknown as ts.Signature);
}

const isReference = (type: ts.Type): type is ts.TypeReference =>
  !!(type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference);

/** `type` as the class or interface `owner`, found among its base types with their arguments carried up. */
function asOwner(
  checker: ts.TypeChecker,
  type: ts.Type,
  owner: ts.Type,
  seen = new Set<ts.Type>(),
): ts.TypeReference | undefined {
  if (seen.has(type)) return undefined;
  seen.add(type);
  const target = isReference(type) ? type.target : type;
  if (target === owner) return isReference(type) ? type : undefined;
  let bases: readonly ts.Type[] = [];
  if (type.isIntersection()) bases = type.types;
  else if (target.isClassOrInterface() || checker.isTupleType(type))
    bases = checker.getBaseTypes(target as ts.InterfaceType);
  const sources = isReference(type) && type.target.typeParameters;
  const mapper = sources && { kind: ARRAY_MAPPER, sources, targets: checker.getTypeArguments(type) };
  for (const base of bases) {
    const found = asOwner(checker, mapper ? instantiate(checker, base, mapper) : base, owner, seen);
    if (found) return found;
  }
}

/** Those of the class, interface, alias or functions that a declaration stands in. */
function enclosingParameters(declaration: ts.Node): ts.TypeParameterDeclaration[] {
  const found: ts.TypeParameterDeclaration[] = [];
  for (let node = declaration.parent; node && !ts.isSourceFile(node); node = node.parent) {
    if (
      ts.isClassLike(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isFunctionLike(node)
    )
      found.unshift(...ts.getEffectiveTypeParameterDeclarations(node));
  }
  return found;
}

/** `member` is the member's own type in this receiver. A parameter whose value cannot be told is left out. */
export function ownerBindings(
  checker: ts.TypeChecker,
  declaration: ts.Node,
  receiver: ts.Type,
  member: ts.Type,
): Binding[] {
  const apparent = checker.getApparentType(receiver.getNonNullableType());
  if (apparent.isUnion()) return [];
  const kind = receiver === member ? "callee" : "receiver";
  return enclosingParameters(declaration).flatMap((node): Binding[] => {
    const parameter = checker.getTypeAtLocation(node);
    const ownerName = ts.isFunctionLike(node.parent)
      ? undefined
      : ts.getNameOfDeclaration(node.parent as ts.Declaration);
    const symbol = ownerName && checker.getSymbolAtLocation(ownerName);
    const owner = symbol && checker.getDeclaredTypeOfSymbol(symbol);
    const reference = owner?.isClassOrInterface() ? asOwner(checker, apparent, owner) : undefined;
    // An object type with no name, or one behind `Omit`, remembers the arguments that it was made with.
    const value = reference
      ? checker.getTypeArguments(reference)[reference.target.typeParameters?.indexOf(parameter) ?? -1]
      : [member, ...(apparent.isIntersection() ? apparent.types : [apparent])]
          .filter(
            (type) =>
              type === member || type.symbol?.declarations?.includes(declaration.parent as ts.Declaration),
          )
          .flatMap((type) => (type as { mapper?: Mapper }).mapper ?? [])
          .map((mapper) => instantiate(checker, parameter, mapper))
          .find((type) => type !== parameter);
    if (!value) return [];
    return [
      {
        name: node.name.text,
        type: typeText(checker, value),
        source: { kind, owner: symbol?.name },
      },
    ];
  });
}
