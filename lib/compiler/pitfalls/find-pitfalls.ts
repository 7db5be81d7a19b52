import { lineAt } from "@/lib/compiler/chains/positions";
import type { Pitfall } from "@/lib/model/pitfall";
import { keepCheckedFixes } from "./check-fixes";
import type { Rule, RuleContext } from "./rules/rule";
import { anyLeak } from "./rules/any-leak";
import { detachedMethod } from "./rules/detached-method";
import { discardedResult } from "./rules/discarded-result";
import { lostSubtype } from "./rules/lost-subtype";
import { mutatesSource } from "./rules/mutates-source";
import { returnedThenable } from "./rules/returned-thenable";
import { sharedBuilder } from "./rules/shared-builder";
import { asyncCallback } from "./rules/async-callback";
import { extraArguments } from "./rules/extra-arguments";
import { defaultSort } from "./rules/default-sort";
import { missingReturn } from "./rules/missing-return";
import { neverRun } from "./rules/never-run";
import { booleanFilter } from "./rules/boolean-filter";
import { voidLink } from "./rules/void-link";
import { notACallback } from "./rules/not-a-callback";
import { nestedWrapper } from "./rules/nested-wrapper";
import { sharedFill } from "./rules/shared-fill";
import { droppedType } from "./rules/dropped-type";

export const RULES: readonly Rule[] = [
  discardedResult,
  lostSubtype,
  voidLink,
  mutatesSource,
  sharedBuilder,
  anyLeak,
  detachedMethod,
  returnedThenable,
  asyncCallback,
  extraArguments,
  defaultSort,
  missingReturn,
  neverRun,
  booleanFilter,
  notACallback,
  nestedWrapper,
  sharedFill,
  droppedType,
];

export function findPitfalls(context: RuleContext): Pitfall[] {
  const pitfalls = RULES.flatMap(({ name, lesson, find }) =>
    find(context).map((finding) => ({
      lesson,
      ...finding,
      rule: name,
      line: lineAt(context.file, finding.start),
    })),
  );
  return keepCheckedFixes(
    context,
    pitfalls.sort((a, b) => a.start - b.start),
  );
}
