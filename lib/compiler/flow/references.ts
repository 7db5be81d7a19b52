import ts from "typescript";
import { isWriteTarget, outermost, unwrap } from "@/lib/compiler/chains/syntax";
import { addTo, memoised, type CheckedFile } from "./memo";
import { allNodes, enclosingFunction, isPlainAssignment } from "./tree";
import { ownFilesWith } from "./types";

/** What a name or a property access refers to. */
export const symbolOf = memoised(({ checker }, node: ts.Node): ts.Symbol | undefined => {
  if (ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node) {
    return checker.getShorthandAssignmentValueSymbol(node.parent);
  }
  const symbol = checker.getSymbolAtLocation(node);
  if (!symbol) return undefined;
  return symbol.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(symbol)
    : checker.getExportSymbolOfSymbol(symbol);
});

export const declarationOf = (source: CheckedFile, node: ts.Node): ts.Declaration | undefined =>
  symbolOf(source, node)?.valueDeclaration;

const namesIn = memoised((source, _: ts.SourceFile) => {
  const names = new Map<string, ts.MemberName[]>();
  for (const node of allNodes(source)) if (ts.isMemberName(node)) addTo(names, node.text, node);
  return names;
});

/** Every place where the file spells this name, whatever it means there. */
export const occurrencesOf = (source: CheckedFile, name: string): ts.MemberName[] =>
  namesIn(source, source.file).get(name) ?? [];

const referencesNamed = memoised((source, name: string) => {
  const references = new Map<ts.Node | undefined, ts.Expression[]>();
  for (const node of occurrencesOf(source, name)) {
    const declaration = declarationOf(source, node);
    if (ts.getNameOfDeclaration(declaration) === node) continue;
    const isMember = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
    addTo(references, declaration, isMember ? node.parent : node);
  }
  return references;
});

/** The uses of a variable, or the accesses to a member, in source order. */
export function referencesTo(source: CheckedFile, declaration: ts.Declaration): ts.Expression[] {
  const name = ts.getNameOfDeclaration(declaration);
  return (name && ts.isMemberName(name) && referencesNamed(source, name.text).get(declaration)) || [];
}

export const writesTo = memoised((source, declaration: ts.Declaration) =>
  referencesTo(source, declaration).filter(isWriteTarget),
);

export const isUsedInOtherFunction = memoised((source, declaration: ts.Declaration) =>
  referencesTo(source, declaration).some((use) => enclosingFunction(use) !== enclosingFunction(declaration)),
);

/** The right side, if `target` stands on the left of `=`. */
export function valueAssignedTo(target: ts.Expression): ts.Expression | undefined {
  const node = outermost(target);
  return isPlainAssignment(node.parent) && node.parent.left === node ? node.parent.right : undefined;
}

/** A variable or `this`, then the names of properties: somewhere that a value is kept. */
export interface Place {
  root: ts.Expression;
  /** The root's text, then each property. */
  path: string[];
}

export function placeOf(expression: ts.Expression): Place | undefined {
  const path: string[] = [];
  let root = unwrap(expression);
  for (; ts.isPropertyAccessExpression(root); root = unwrap(root.expression)) path.unshift(root.name.text);
  if (ts.isIdentifier(root)) return { root, path: [root.text, ...path] };
  return root.kind === ts.SyntaxKind.ThisKeyword ? { root, path: ["this", ...path] } : undefined;
}

export const placeText = (expression: ts.Expression): string | undefined =>
  placeOf(expression)?.path.join(".");

export function isSamePlace(one: ts.Expression, other: ts.Expression): boolean {
  const text = placeText(one);
  return text !== undefined && text === placeText(other);
}

/** Every place where any of the reader's files spells this name. */
export const occurrencesInProject = (source: CheckedFile, name: string): ts.MemberName[] =>
  ownFilesWith(source, name).flatMap((other) => occurrencesOf(other, name));
