import ts from "typescript";
import { linkName, readChain } from "@/lib/compiler/chains/syntax";
import { returnsReceiver } from "@/lib/compiler/flow/behaviour";
import { type Branch, branchOf } from "@/lib/compiler/flow/branches";
import { behaviourOfCall } from "@/lib/compiler/flow/calls";
import { addTo, type CheckedFile } from "@/lib/compiler/flow/memo";
import { declarationOf, referencesTo, writesTo } from "@/lib/compiler/flow/references";
import { enclosingFunction, isInside } from "@/lib/compiler/flow/tree";
import type { Finding, Rule } from "./rule";
import { nameSpan, quote, quoteLink } from "@/lib/compiler/flow/wording";

/** How many earlier branches each one is held against, which keeps a file full of them linear. */
const BRANCHES_COMPARED = 8;

const isReset = (name: string): boolean => /^(reset|clear)/.test(name);

/** The block or the arm of a condition that a node runs in. */
const armOf = (node: ts.Node): ts.Node | undefined =>
  ts.findAncestor(
    node,
    (inner) =>
      ts.isBlock(inner) ||
      ts.isSourceFile(inner) ||
      ts.isCaseOrDefaultClause(inner) ||
      ts.isIfStatement(inner.parent) ||
      ts.isConditionalExpression(inner.parent),
  );

function bothRun(first: Branch, second: Branch): boolean {
  const arm = armOf(first.base);
  return (
    !!arm && isInside(second.base, arm) && enclosingFunction(first.base) === enclosingFunction(second.base)
  );
}

const isBetween = (node: ts.Node, first: Branch, second: Branch): boolean =>
  first.base.end <= node.pos && node.pos <= second.base.pos;

/** A builder declared with steps of its own is a base to start from. An empty one may be filled by stages. */
function isPreparedBase(source: CheckedFile, builder: ts.Declaration): boolean {
  const value = ts.isVariableDeclaration(builder) ? builder.initializer : undefined;
  const last = value && readChain(value).links.at(-1)?.call;
  return last !== undefined && returnsReceiver(behaviourOfCall(source, last));
}

/** Finished products are separate objects, so they go wrong only if the first one's steps show in the second. */
function leaksInto(source: CheckedFile, first: Branch, second: Branch): boolean {
  if (!first.finisher || !second.finisher || linkName(first.finisher) !== linkName(second.finisher))
    return false;
  const repeated = new Set(second.steps.map(linkName));
  const lingers = first.steps.some(
    (step) => !repeated.has(linkName(step)) || (step.call && behaviourOfCall(source, step.call).accumulates),
  );
  const builder = declarationOf(source, second.base);
  if (!lingers || !builder || !isPreparedBase(source, builder)) return false;
  return !referencesTo(source, builder).some(
    (use) =>
      isBetween(use, first, second) &&
      ts.isPropertyAccessExpression(use.parent) &&
      isReset(use.parent.name.text),
  );
}

function clash(source: CheckedFile, first: Branch, second: Branch): boolean {
  if (first.place !== second.place || (first.name && first.name === second.name && second.isAssigned))
    return false;
  const holders = [second.root, second.base].flatMap((node) => declarationOf(source, node) ?? []);
  const isReplaced = holders.some((holder) =>
    writesTo(source, holder).some((write) => isBetween(write, first, second)),
  );
  if (isReplaced || !bothRun(first, second)) return false;
  // A first branch that is the builder itself goes on changing, however the second one ends.
  return !first.finisher || leaksInto(source, first, second);
}

function describe(first: Branch, second: Branch): string {
  const earlier = first.name ? quote(first.name) : "the earlier chain";
  const later = second.name ? quote(second.name) : "this chain";
  const cause = `${quoteLink(second.steps[0])} changes ${quote(second.place)} itself`;
  if (first.finisher) return `${cause}, which still has the steps of ${earlier}, so ${later} gets them too.`;
  if (second.finisher)
    return `${cause}, which is the same object as ${earlier}, so each gets the steps of both.`;
  return `${cause} and returns it, so ${earlier} and ${later} are one object with the steps of both.`;
}

export const sharedBuilder: Rule = {
  name: "shared-builder",
  lesson: "shared-builders",
  find(context) {
    const branches = new Map<ts.Node | undefined, Branch[]>();
    const findings: Finding[] = [];
    for (const chain of context.chains) {
      const branch = branchOf(context, chain);
      if (!branch) continue;
      const builder = declarationOf(context, branch.root);
      const first = branches
        .get(builder)
        ?.slice(-BRANCHES_COMPARED)
        .find((other) => clash(context, other, branch));
      if (first)
        findings.push({ ...nameSpan(branch.steps[0], context.file), message: describe(first, branch) });
      addTo(branches, builder, branch);
    }
    return findings;
  },
};
