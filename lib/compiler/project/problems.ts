import ts from "typescript";
import { lineAt } from "@/lib/compiler/chains/positions";
import { reasonForAbsence } from "@/lib/model/absent-globals";
import type { Problem } from "@/lib/model/analysis";
import { declareGlobalFix } from "./declare-global";
import type { Checked } from "./project";

/** A `/// <reference>` line names a file of the project that the code came from. */
const UNRESOLVED_REFERENCE = [2688, 2726, 2727, 6053, 6231];
const NO_SUCH_MEMBER = [2339, 2551];

/** TypeScript holds every file to a module's rules. A script may use `with`, `010`, a top-level `return` and the like. */
export const ALLOWED_IN_SCRIPTS = new Set([
  1100, 1101, 1102, 1108, 1121, 1212, 1214, 1215, 1344, 1487, 1488, 1489,
]);

function explain(diagnostic: ts.Diagnostic, subject: string): string {
  const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n");
  // The compiler's own advice here is to change settings or install packages, which a reader cannot do.
  const reason = message.startsWith("Cannot find name") && reasonForAbsence(subject);
  return reason ? `Cannot find name '${subject}'. ${reason.replaceAll("`", "'")}` : message;
}

export function toProblem(diagnostic: ts.Diagnostic, file: ts.SourceFile): Problem {
  const start = diagnostic.start ?? 0;
  const end = start + (diagnostic.length ?? 0);
  const message = explain(diagnostic, file.text.slice(start, end));
  return { start, end, code: diagnostic.code, line: lineAt(file, start), message };
}

/** The last parameter is not in TypeScript's declarations, so a test holds it to its behaviour. */
type CheckNodes = (
  file: ts.SourceFile,
  cancellation: undefined,
  only?: ts.Node[],
) => readonly ts.Diagnostic[];

/** With `only`, no other statement is checked, though an error in one that it depends on may turn up. */
export function findProblems({ program, checker, file, isScript }: Checked, only?: ts.Statement): Problem[] {
  const semantic = (program.getSemanticDiagnostics as CheckNodes)(file, undefined, only && [only]);
  return [...program.getSyntacticDiagnostics(file), ...semantic]
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .filter(({ code }) => !UNRESOLVED_REFERENCE.includes(code) && !(isScript && ALLOWED_IN_SCRIPTS.has(code)))
    .map((diagnostic) => {
      const problem = toProblem(diagnostic, file);
      const member = NO_SUCH_MEMBER.includes(problem.code) && file.text.slice(problem.start, problem.end);
      const fix = member && declareGlobalFix(checker, file, member);
      return fix ? { ...problem, fix } : problem;
    })
    .sort((a, b) => a.start - b.start);
}
