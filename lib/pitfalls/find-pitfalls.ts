import { lineAt } from "@/lib/chains/positions";
import type { Pitfall } from "./model";
import type { Rule, RuleContext } from "./rule";

const RULES: readonly Rule[] = [];

export function findPitfalls(context: RuleContext): Pitfall[] {
  return RULES.flatMap(({ name, lesson, find }) =>
    find(context).map((finding) => ({
      ...finding,
      rule: name,
      lesson,
      line: lineAt(context.file, finding.start),
    })),
  ).sort((a, b) => a.start - b.start);
}
