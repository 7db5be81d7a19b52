// What a fragment lacks before it can run.
import ts from "typescript";
import { findChains } from "@/lib/compiler/chains/find-chains";
import {
  descendants,
  enclosingFunction,
  hasModifier,
  hasOwnThis,
  isPlainAssignment,
} from "@/lib/compiler/flow/tree";
import type { Survey } from "@/lib/compiler/project/survey";
import type { Chain } from "@/lib/model/chain";
import { lacksHtml } from "./kits/html";
import { Reach } from "./reach";
import { wrapperFor } from "./wrap";

/** A stand-in for these would hide that the code is of another kind of module. */
const MODULE_NAMES = ["require", "module", "exports"];

export const isTypeUse = (use: ts.Identifier): boolean =>
  !ts.isTypeQueryNode(use.parent) &&
  !!ts.findAncestor(use, (node) =>
    ts.isHeritageClause(node)
      ? node.token === ts.SyntaxKind.ImplementsKeyword || ts.isInterfaceDeclaration(node.parent) || "quit"
      : ts.isTypeReferenceNode(node) || (ts.isStatement(node) && "quit"),
  );

export const isWritten = (use: ts.Identifier): boolean =>
  (isPlainAssignment(use.parent) && use.parent.left === use) ||
  ((ts.isForOfStatement(use.parent) || ts.isForInStatement(use.parent)) && use.parent.initializer === use);

/** The undeclared names that would stop a run, each with its uses as a value. `fetch` is one, as the sandbox has no network. */
export function missingValues(
  { freeNames, isScript, file }: Survey,
  undeclared: readonly string[],
): Map<string, ts.Identifier[]> {
  const fetches = freeNames.has("fetch") && !/["'`]data:|(globalThis|window)\.fetch\s*=/.test(file.text);
  return new Map(
    [...undeclared, ...(fetches ? ["fetch"] : [])].flatMap((name) => {
      const all = freeNames.get(name) ?? [];
      const uses = all.filter(
        (use) => !isTypeUse(use) && !(ts.isPropertyAccessExpression(use.parent) && use.parent.name === use),
      );
      const isGlobal =
        uses.length < all.filter((use) => !isTypeUse(use)).length ||
        (isScript && uses.length > 0 && isWritten(uses[0]));
      const isGuarded = uses.length > 0 && ts.isTypeOfExpression(uses[0].parent);
      return uses.length === 0 || isGlobal || isGuarded || MODULE_NAMES.includes(name)
        ? []
        : [[name, uses] as const];
    }),
  );
}

export type Ambient = (ts.VariableDeclaration | ts.FunctionDeclaration | ts.ClassDeclaration) & {
  name: ts.Identifier;
};

/** What is `declare`d, used, and not yet put on the global object. */
export function unsuppliedAmbients(file: ts.SourceFile): Ambient[] {
  const declared = file.statements
    .flatMap((node): readonly ts.Node[] =>
      ts.isVariableStatement(node)
        ? node.declarationList.declarations
        : ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)
          ? [node]
          : [],
    )
    .filter(
      (node): node is Ambient =>
        hasModifier(node as Ambient, ts.ModifierFlags.Ambient) &&
        !!(node as Ambient).name &&
        ts.isIdentifier((node as Ambient).name),
    );
  if (declared.length === 0) return [];
  const names = descendants(
    file,
    (node) => ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node),
  ).filter(ts.isIdentifier);
  const isSupplied = (use: ts.Identifier): boolean =>
    /^\(?globalThis\b/.test(ts.isPropertyAccessExpression(use.parent) ? use.parent.getText() : "") ||
    (ts.isObjectLiteralElementLike(use.parent) &&
      use.parent.name === use &&
      /^Object\.assign\(globalThis\b/.test(use.parent.parent.parent.getText()));
  return declared.filter(({ name }, at) => {
    const uses = names.filter((use) => use.text === name.text && !declared.some((one) => one.name === use));
    return (
      uses.length > 0 &&
      !uses.some(isSupplied) &&
      declared.findIndex((one) => one.name.text === name.text) === at
    );
  });
}

export const usesOwnThis = (root: ts.Node): boolean =>
  descendants(root, (node) => node !== root && (hasOwnThis(node) || ts.isClassLike(node))).some(
    ({ kind }) => kind === ts.SyntaxKind.ThisKeyword,
  );

/** The ids of the listed chains that a run cannot reach, and for which something can be added. */
export function blockedChains(
  survey: Survey,
  undeclared: readonly string[],
  listed: readonly Chain[],
): number[] {
  const { file } = survey;
  if (listed.length === 0) return [];
  if (wrapperFor(survey) || unsuppliedAmbients(file).length > 0) return listed.map(({ id }) => id);
  const uses = [...missingValues(survey, undeclared).values()].flat();
  const reach = new Reach(file);
  const stoppers = uses.filter((use) => !reach.unreachedAround(use));
  const found = findChains(file);
  const selectsNothing = lacksHtml(survey);
  return listed
    .filter(({ id, end }) => {
      const { node } = found[id];
      return (
        reach.unreachedAround(node) ||
        selectsNothing(node) ||
        stoppers.some((use) => use.pos < end || enclosingFunction(node) || enclosingFunction(use))
      );
    })
    .map(({ id }) => id);
}
