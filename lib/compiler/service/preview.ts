// What an edit changes nearby. The checker is lazy, so this costs little however long the file is.
import { createDescriber } from "@/lib/compiler/chains/describe-chain";
import { findChains, isListed } from "@/lib/compiler/chains/find-chains";
import { findRejections } from "@/lib/compiler/chains/rejections";
import { withOrigins } from "@/lib/compiler/explain/origins/find-origins";
import { findProblems } from "@/lib/compiler/project/problems";
import type { Checked } from "@/lib/compiler/project/project";
import type { CheckedStatement, Preview } from "@/lib/model/analysis";
import { contains } from "@/lib/model/text";

const PREVIEWED_CHAINS = 3;
/** A longer statement, such as a large class, would hold up the types. */
const LONGEST_STATEMENT = 4_000;

function checkStatementAt(checked: Checked, offset: number): CheckedStatement | undefined {
  const { file } = checked;
  const statement = file.statements.findLast((one) => one.getStart(file) <= offset);
  if (!statement || statement.end < offset || statement.getWidth(file) > LONGEST_STATEMENT) return undefined;
  const span = { start: statement.getStart(file), end: statement.end };
  const problems = findProblems(checked, statement).filter(({ start }) => contains(span, start));
  return { ...span, problems: withOrigins(checked, problems, true) };
}

/**
 * The types of the listed chains at an offset, or else of the nearest ones, and the errors of the statement there.
 * Only a whole check can tell which short chains are listed, so `shown` says where those on show start.
 */
export function previewChains(checked: Checked, offset: number, shown: number[] = []): Preview {
  const { program, checker, file } = checked;
  const statement = checkStatementAt(checked, offset);
  const starts = new Set(shown);
  const found = findChains(file);
  const nearest = found
    .filter((chain) => starts.has(chain.node.getStart(file)) || isListed(chain, file))
    .map((chain) => ({
      chain,
      distance: Math.max(chain.node.getStart(file) - offset, offset - chain.node.end, 0),
    }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, PREVIEWED_CHAINS)
    .filter(({ distance }, _, [first]) => distance === 0 || first.distance > 0)
    .map(({ chain }) => chain);
  const chains = nearest.map(createDescriber(program, file));
  // Typing a chain has resolved its calls, so the checker knows which it rejects.
  const rejections = findRejections(checker, file, true);
  for (const [at, { head, links }] of nearest.entries())
    for (const [step, node] of [head, ...links.map((link) => link.node)].entries())
      if (rejections.has(node)) chains[at].steps[step].rejected = true;
  return { chains, chainCount: found.length, statement };
}
