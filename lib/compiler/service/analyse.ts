import type ts from "typescript";
import { createDescriber } from "@/lib/compiler/chains/describe-chain";
import { findChains } from "@/lib/compiler/chains/find-chains";
import { isStage, listChains } from "@/lib/compiler/chains/listing";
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

const mainOf = (chains: Chain[]): Chain[] => chains.filter(({ incidental }) => !incidental);

function pinProblems(chains: Chain[], problems: Problem[]): void {
  const main = mainOf(chains);
  for (const problem of problems) {
    // A link keeps the error in its callback when the call at fault has a row too.
    for (const step of new Set([stepAtFault(main, problem), stepAtFault(chains, problem)]))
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

  const { main, incidental } = listChains(checked, found, problems, pitfalls);
  const describe = createDescriber(program, file, problems);
  const chains = found.flatMap((chain): Chain | [] => {
    if (main.has(chain)) return describe(chain);
    return incidental.has(chain) ? { ...describe(chain), incidental: true } : [];
  });
  pinProblems(chains, problems);
  for (const [index, { start, end, rule, message, lesson, fix }] of pitfalls.entries()) {
    stepAtFault(mainOf(chains), { start, end })?.warnings.push({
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
  const found = findChains(file).findLast(
    (chain) =>
      contains(spanOf(chain.node, file), offset) &&
      (chain.links.length > 0 || !isStage(checked.checker, chain)),
  );
  if (!found) return undefined;
  const problems = withOrigins(checked, findProblems(checked));
  const chain = createDescriber(program, file, problems)(found);
  pinProblems([chain], problems);
  return chain;
}

export function membersAfter({ checker, file }: Checked, chainId: number, step: number): Member[] {
  const chain = findChains(file).at(chainId);
  const node = step === 0 ? chain?.head : chain?.links.at(step - 1)?.node;
  return node ? describeMembers(checker, checker.getTypeAtLocation(node)) : [];
}
