import ts from "typescript";
import { lineAt } from "@/lib/compiler/chains/positions";
import type { Problem } from "@/lib/model/analysis";
import type { Checked } from "./project";

const ABSENT_GLOBALS: [names: RegExp, reason: string][] = [
  [
    /^(document|window|self|navigator|location|alert|confirm|prompt|requestAnimationFrame|Element|HTML\w*Element)$/,
    "Code runs in a sandbox that has no page, so there is no DOM.",
  ],
  [
    /^(fetch|XMLHttpRequest|WebSocket|EventSource|Request|Response|Headers)$/,
    "Code runs in a sandbox that has no network. Stand in for the request with a function that returns a promise.",
  ],
  [/^(localStorage|sessionStorage|indexedDB|caches)$/, "Code runs in a sandbox that has no storage."],
  [
    /^(process|require|module|Buffer|__dirname|__filename|node:.*|fs|path)$/,
    "Code runs in a browser sandbox, not in Node.",
  ],
];

function explain(diagnostic: ts.Diagnostic, subject: string): string {
  const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n");
  // The compiler's own advice here is to change settings or install packages, which a reader cannot do.
  const reason =
    message.startsWith("Cannot find name") && ABSENT_GLOBALS.find(([names]) => names.test(subject))?.[1];
  return reason ? `Cannot find name '${subject}'. ${reason}` : message;
}

export function toProblem(diagnostic: ts.Diagnostic, file: ts.SourceFile): Problem {
  const start = diagnostic.start ?? 0;
  const end = start + (diagnostic.length ?? 0);
  const message = explain(diagnostic, file.text.slice(start, end));
  return { start, end, code: diagnostic.code, line: lineAt(file, start), message };
}

export function findProblems({ program, file }: Pick<Checked, "program" | "file">): Problem[] {
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
    .filter((diagnostic) => diagnostic.category === ts.DiagnosticCategory.Error)
    .map((diagnostic) => toProblem(diagnostic, file))
    .sort((a, b) => a.start - b.start);
}
