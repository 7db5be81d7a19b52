import ts from "typescript";
import { lineAt } from "@/lib/compiler/chains/positions";
import type { Survey } from "@/lib/compiler/project/survey";
import { isWritten, missingValues } from "@/lib/compiler/samples/gaps";
import { reasonForAbsence } from "@/lib/model/absent-globals";
import type { Problem, UndeclaredName } from "@/lib/model/analysis";

/** The names that `window.total = 0` and the like make into globals. */
const PUT_ON_GLOBAL = /\b(?:window|self|global|this)\.([\w$]+)\s*=(?!=)/g;

/** The names whose use would throw in JavaScript, where the compiler reports none without `// @ts-check`. */
export function findUndeclaredNames(
  survey: Survey,
  missing: string[],
  problems: Problem[],
): UndeclaredName[] {
  const { file, language, isScript } = survey;
  if (language !== "js" || missing.length === 0) return [];
  const globals = new Set([...file.text.matchAll(PUT_ON_GLOBAL)].map(([, name]) => name));
  return [...missingValues(survey, missing)].flatMap(([name, uses]) => {
    const use = uses.find((one) => !ts.findAncestor(one, ts.isWithStatement));
    if (!use || !missing.includes(name) || globals.has(name) || (isScript && uses.some(isWritten))) return [];
    const start = use.getStart(file);
    if (problems.some((problem) => problem.start === start)) return [];
    const reason = reasonForAbsence(name) ?? "Using it throws a `ReferenceError`.";
    return { start, line: lineAt(file, start), message: `\`${name}\` is not declared. ${reason}` };
  });
}
