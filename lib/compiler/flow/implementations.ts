import ts from "typescript";
import { unwrap } from "@/lib/compiler/chains/syntax";
import { addTo, memoised, type CheckedFile } from "./memo";
import { declarationOf, occurrencesInProject, symbolOf } from "./references";
import { type Implementation, isConst, isImplementation } from "./tree";
import { isOwnFile, memberOf, presentTypeOf, typeOf, unionParts } from "./types";

type Member = ts.Declaration & { parent: ts.ClassLikeDeclaration | ts.ObjectLiteralExpression };

/** Comparing types is slow, so a name that many types share is not matched by shape. */
const MOST_SHAPES_COMPARED = 12;

const membersNamed = memoised((source, name: string) =>
  occurrencesInProject(source, name)
    .filter((node) => ts.getNameOfDeclaration(node.parent as ts.Declaration) === node)
    .map(({ parent }) => parent)
    .filter((node): node is Member => ts.isClassElement(node) || ts.isObjectLiteralElementLike(node))
    .filter(({ parent }) => ts.isClassLike(parent) || ts.isObjectLiteralExpression(parent)),
);

function supertypesOf(source: CheckedFile, owner: Member["parent"]): readonly ts.Type[] {
  if (ts.isClassLike(owner)) {
    return (owner.heritageClauses ?? []).flatMap(({ types }) => types.map((type) => typeOf(source, type)));
  }
  const expected = source.checker.getContextualType(owner);
  return expected ? unionParts(expected) : [];
}

const overridesNamed = memoised((source, name: string) => {
  const overrides = new Map<ts.Declaration, ts.Declaration[]>();
  for (const member of membersNamed(source, name)) {
    for (const type of supertypesOf(source, member.parent)) {
      for (const base of memberOf(source, type, name)?.declarations ?? []) addTo(overrides, base, member);
    }
  }
  return overrides;
});

/** A member's declarations, with all that override or implement them. */
export const familyOf = memoised((source, symbol: ts.Symbol): ts.Declaration[] => {
  const overrides = overridesNamed(source, symbol.name);
  const family = new Set(symbol.declarations);
  for (const declaration of family) overrides.get(declaration)?.forEach((member) => family.add(member));
  return [...family];
});

const isSignature = (node: ts.Node): boolean =>
  ts.isPropertySignature(node) || (ts.isFunctionLike(node) && !isImplementation(node));

function valueOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  if (ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node)) return node.initializer;
  return ts.isVariableDeclaration(node) && isConst(node) ? node.initializer : undefined;
}

function functionDeclaredBy(source: CheckedFile, declaration: ts.Node): Implementation | undefined {
  const seen = new Set<ts.Node>();
  for (let node: ts.Node | undefined = declaration; node && !seen.has(node);) {
    seen.add(node);
    // A decorator can put any other function in its place, and a getter only hands one out.
    if ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || ts.isAccessor(node)) return undefined;
    if (isImplementation(node)) return node;
    const value: ts.Expression | undefined = valueOf(node);
    node = ts.isIdentifier(node) ? declarationOf(source, node) : value && unwrap(value);
  }
  return undefined;
}

function membersByShape(source: CheckedFile, { name, expression }: ts.PropertyAccessExpression): Member[] {
  const members = membersNamed(source, name.text);
  if (members.length > MOST_SHAPES_COMPARED) return [];
  const expected = presentTypeOf(source, expression);
  return members.filter(({ parent }) => {
    const own = typeOf(source, parent);
    // Widening lets a literal have more members than the interface names.
    return source.checker.isTypeAssignableTo(source.checker.getWidenedType(own), expected);
  });
}

function bodiesOf(source: CheckedFile, declarations: readonly ts.Declaration[]): Implementation[] {
  const bodies = declarations
    .filter((node) => !isSignature(node))
    .map((node) => functionDeclaredBy(source, node));
  return bodies.every((body) => body !== undefined) ? bodies : [];
}

export const implementationsOfMember = memoised((source, member: ts.Symbol) =>
  bodiesOf(source, familyOf(source, member)),
);

/** The reader's functions that a call of `callee` may run. Empty if any of them is unknown. */
export function implementationsOf(source: CheckedFile, callee: ts.Expression): Implementation[] {
  if (isImplementation(callee)) return [callee];
  const symbol = symbolOf(source, callee);
  const declarations = symbol?.declarations ?? [];
  if (!symbol || declarations.some((node) => !isOwnFile(source, node.getSourceFile()))) return [];
  if (!ts.isPropertyAccessExpression(callee) || callee.expression.kind === ts.SyntaxKind.SuperKeyword) {
    return bodiesOf(source, declarations);
  }
  return familyOf(source, symbol).every(isSignature)
    ? bodiesOf(source, membersByShape(source, callee))
    : implementationsOfMember(source, symbol);
}
