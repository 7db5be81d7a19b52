// What a fragment lacks before it can run.
import ts from "typescript";
import { findChains } from "@/lib/compiler/chains/find-chains";
import { descendants, enclosingFunction, hasOwnThis, isPlainAssignment } from "@/lib/compiler/flow/tree";
import type { Survey } from "@/lib/compiler/project/survey";
import type { Chain } from "@/lib/model/chain";
import { unsuppliedAmbients } from "./code/ambients";
import { lacksHtml } from "./kits/html";
import { Reach } from "./code/reach";
import { wrapperFor } from "./code/wrap";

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
