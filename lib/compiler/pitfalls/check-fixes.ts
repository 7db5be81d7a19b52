import type ts from "typescript";
import { recheck } from "@/lib/compiler/chains/recheck";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import type { Pitfall } from "@/lib/model/pitfall";
import { applyEdits } from "@/lib/model/text";

/** Each fix costs a check of the whole file, on every edit. */
const MOST_CHECKS = 8;
const MOST_CHARACTERS_CHECKED = 40_000;

/** Each error's code and the text under it, which stay the same when an edit moves the error. */
const errorsIn = ({ program, file }: { program: ts.Program; file: ts.SourceFile }): string[] =>
  [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ code, start = 0, length = 0 }) => `${code} ${file.text.slice(start, start + length)}`,
  );

function hasNew(errors: string[], known: string[]): boolean {
  const count = (list: string[], error: string): number => list.filter((one) => one === error).length;
  return errors.some((error) => count(errors, error) > count(known, error));
}

/** Takes away each fix that would cause a new error, and those that there is no time to check. */
export function keepCheckedFixes(source: CheckedFile, pitfalls: Pitfall[]): Pitfall[] {
  const { program, file } = source;
  const mostChecks = Math.min(MOST_CHECKS, Math.ceil(MOST_CHARACTERS_CHECKED / file.text.length));
  const verdicts = new Map<string, boolean>();
  let unfixed: string[] | undefined;

  function isSafe(text: string): boolean {
    const errors = errorsIn(recheck(program, file, text));
    // A second program can have errors of its own, such as an import that it cannot follow.
    return (
      !hasNew(errors, errorsIn(source)) ||
      !hasNew(errors, (unfixed ??= errorsIn(recheck(program, file, file.text))))
    );
  }

  return pitfalls.map(({ fix, ...pitfall }) => {
    if (!fix) return pitfall;
    const text = applyEdits(file.text, fix.edits);
    if (!verdicts.has(text) && verdicts.size < mostChecks) verdicts.set(text, isSafe(text));
    return verdicts.get(text) ? { ...pitfall, fix } : pitfall;
  });
}
