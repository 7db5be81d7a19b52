// Which chains the inspector lists, besides those that `isListed` picks by their shape.
import ts from "typescript";
import type { Problem } from "@/lib/model/analysis";
import type { Span } from "@/lib/model/text";
import { isListed } from "./find-chains";
import { pipeStages } from "./pipe-stages";
import { type ChainSyntax, isInvocation, outermost, userOf } from "./syntax";

/** On `console` or `Math`, which have nothing to teach. */
export const isPlain = ({ head }: ChainSyntax): boolean =>
  ts.isIdentifier(head) && ["console", "Math"].includes(head.text);

const hasCall = ({ head, links }: ChainSyntax): boolean =>
  isInvocation(head) || ts.isNewExpression(head) || links.some(({ call }) => call);

export const holds = ({ node }: ChainSyntax, { start, end }: Span): boolean =>
  end <= node.end && node.pos <= start && node.getStart() <= start;

/** Whether the chain makes a stage, such as `map(…)`, and so has a row under its pipe. */
export function isStage(checker: ts.TypeChecker, chain: ChainSyntax): boolean {
  const argument = outermost(chain.node);
  return pipeStages(checker, argument.parent).some(({ node, isInput }) => node === argument && !isInput);
}

/** The chains that hold one of `inner` in the same statement. */
export function chainsAround(all: readonly ChainSyntax[], inner: Iterable<ChainSyntax>): ChainSyntax[] {
  const around = new Set<ts.Node>();
  for (const { node } of inner)
    for (let up = node.parent; up && !ts.isStatement(up) && !around.has(up); up = up.parent) around.add(up);
  return all.filter(({ node }) => around.has(node));
}

/** Where the compiler reports that the chain's value does not fit the place that it is given to. */
function targetOf({ node }: ChainSyntax): number | undefined {
  const user = userOf(node);
  if (ts.hasOnlyExpressionInitializer(user)) return user.name.getStart();
  const isAssignment = ts.isBinaryExpression(user) && user.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isAssignment || ts.isReturnStatement(user) ? user.getStart() : undefined;
}

interface Listing {
  /** Listed for their shape, their stages or a warning. */
  main: Set<ChainSyntax>;
  /** Listed for an error, for a chain inside them, or because nothing else is. */
  incidental: Set<ChainSyntax>;
}

export function listChains(
  { checker, file }: { checker: ts.TypeChecker; file: ts.SourceFile },
  all: readonly ChainSyntax[],
  problems: readonly Problem[],
  warnings: readonly Span[],
): Listing {
  const hasStages = ({ head, links }: ChainSyntax): boolean =>
    [head, ...links.map(({ node }) => node)].some((node) => pipeStages(checker, node).length > 0);
  const main = new Set(all.filter((chain) => isListed(chain, file) || hasStages(chain)));
  for (const warning of warnings) {
    const warned = all.findLast(
      (chain) => (chain.links.length > 0 || main.has(chain)) && holds(chain, warning),
    );
    if (warned) main.add(warned);
  }

  const incidental = new Set<ChainSyntax>();
  function add(chains: readonly ChainSyntax[]): void {
    for (const chain of chains)
      if (!main.has(chain) && !isPlain(chain) && !isStage(checker, chain)) incidental.add(chain);
  }
  const calls = all.filter(hasCall);
  const errorStarts = new Set<number | undefined>(problems.map(({ start }) => start));
  if (problems.length > 0)
    add(calls.filter((call) => errorStarts.has(targetOf(call)) || problems.some((one) => holds(call, one))));
  add(problems.flatMap(({ origin }) => (origin && all.findLast((chain) => holds(chain, origin))) ?? []));
  add(chainsAround(calls, [...main, ...incidental]));
  if (main.size + incidental.size === 0) add(calls);
  return { main, incidental };
}
