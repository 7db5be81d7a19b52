import type ts from "typescript";
import { createDescriber } from "@/lib/compiler/chains/describe-chain";
import { findChains, isListed } from "@/lib/compiler/chains/find-chains";
import { stepAtFault } from "@/lib/model/locate";
import { describeMembers } from "@/lib/compiler/chains/members";
import type { Chain, Member } from "@/lib/model/chain";
import { spanOf } from "@/lib/compiler/chains/positions";
import { pinOrigins, withOrigins } from "@/lib/compiler/explain/origins/find-origins";
import { findPitfalls } from "@/lib/compiler/pitfalls/find-pitfalls";
import { contains } from "@/lib/model/text";
import type { Analysis, Problem } from "@/lib/model/analysis";
import { findProblems } from "@/lib/compiler/project/problems";
import type { Checked } from "@/lib/compiler/project/project";
import { answerQueries } from "./queries";

function pinProblems(chains: Chain[], problems: Problem[]): void {
  for (const problem of problems) {
    const step = stepAtFault(chains, problem);
    step?.errors.push(problem.message);
  }
  pinOrigins(chains, problems);
}

export function analyse(checked: Checked, service: ts.LanguageService): Analysis {
  const { program, file } = checked;
  // Errors come first: asking for types in another order can change what the checker reports.
  const problems = withOrigins(checked, findProblems(checked));
  const found = findChains(file);
  const pitfalls = findPitfalls({ ...checked, chains: found });

  const warned = new Set(
    pitfalls.map(({ start, end }) =>
      found.findLast(({ node }) => node.getStart(file) <= start && end <= node.end),
    ),
  );
  const chains = found
    .filter((chain) => warned.has(chain) || isListed(chain, file))
    .map(createDescriber(program, file, problems));
  pinProblems(chains, problems);
  for (const [index, { start, end, rule, message, lesson, fix }] of pitfalls.entries()) {
    stepAtFault(chains, { start, end })?.warnings.push({
      index,
      rule,
      message,
      lesson,
      fixTitle: fix?.title,
    });
  }

  return {
    chains,
    chainCount: found.length,
    problems,
    pitfalls,
    queries: answerQueries(service, checked),
    notices: [],
    offers: [],
  };
}

/** The innermost chain at the cursor, listed or not. */
export function chainAt(checked: Checked, offset: number): Chain | undefined {
  const { program, file } = checked;
  const found = findChains(file).findLast(({ node }) => contains(spanOf(node, file), offset));
  if (!found) return undefined;
  const problems = withOrigins(checked, findProblems(checked));
  const chain = createDescriber(program, file, problems)(found);
  pinProblems([chain], problems);
  return chain;
}

export type Preview = Pick<Analysis, "chains" | "chainCount">;

const PREVIEWED_CHAINS = 3;

/**
 * The listed chains at an offset, or else the nearest ones, with types but no errors. The checker is lazy, so the
 * rest costs nothing.
 */
export function previewChains({ program, file }: Checked, offset: number): Preview {
  const found = findChains(file);
  const chains = found
    .filter((chain) => isListed(chain, file))
    .map((chain) => ({
      chain,
      distance: Math.max(chain.node.getStart(file) - offset, offset - chain.node.end, 0),
    }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, PREVIEWED_CHAINS)
    .filter(({ distance }, _, [nearest]) => distance === 0 || nearest.distance > 0)
    .map(({ chain }) => chain)
    .map(createDescriber(program, file));
  return { chains, chainCount: found.length };
}

export function membersAfter({ checker, file }: Checked, chainId: number, step: number): Member[] {
  const chain = findChains(file).at(chainId);
  const node = step === 0 ? chain?.head : chain?.links.at(step - 1)?.node;
  return node ? describeMembers(checker, checker.getTypeAtLocation(node)) : [];
}
