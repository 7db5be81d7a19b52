// When one argument of a call is wrong, the checker infers nothing from the callbacks in the others: they
// come out as `unknown`, with errors of their own. So a broken pipe is checked again, cut after each argument.
import ts from "typescript";
import type { Span } from "@/lib/model/text";
import type { PrintedType } from "@/lib/model/type-tree";
import { calleeName, overloadsOf, pipeStages } from "./pipe-stages";
import { nodeAt, recheck } from "./recheck";
import { isErrorType, printType } from "./type-text";

/** The cuts together grow with the square of the pipe's length. */
const MAX_CUTS_LENGTH = 100_000;

/** Whether an error starts in the call's name or arguments, or where its bracket is missing. */
export function hasFault(call: ts.CallExpression, errors: readonly { start?: number }[]): boolean {
  const from = calleeName(call).getStart();
  return errors.some(({ start = -1 }) => from <= start && start <= call.end);
}

/** The fewest arguments, from `count` up, that some overload takes. */
function arityFor(overloads: readonly ts.Signature[], count: number): number {
  const arities = overloads.flatMap(({ declaration }) => {
    const parameters = [...(declaration?.parameters ?? [])]
      .filter(ts.isParameter)
      .filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
    const required = parameters.filter(
      (one) => !one.dotDotDotToken && !one.questionToken && !one.initializer,
    );
    const hasRoom = parameters.length >= count || parameters.at(-1)?.dotDotDotToken;
    return hasRoom ? Math.max(required.length, count) : [];
  });
  return arities.length > 0 ? Math.min(...arities) : count;
}

/** The printed types of a broken pipe's arguments, up to the first one that is at fault. */
export function soundStageTypes(program: ts.Program, call: ts.CallExpression): PrintedType[] {
  const file = call.getSourceFile();
  const start = call.getStart(file);
  const overloads = overloadsOf(program.getTypeChecker(), call);
  if (overloads.length === 0 || (call.end - start) * call.arguments.length > MAX_CUTS_LENGTH) return [];

  // A call holds the cuts, since a bracket that starts a line would continue the statement before.
  let text = `${file.text.slice(0, start)}Object([`;
  const cuts = call.arguments.map((argument, index): Span => {
    const padding = ", null as any".repeat(arityFor(overloads, index + 1) - index - 1);
    const cutStart = text.length;
    text += `${file.text.slice(start, argument.end)}${padding}),`;
    return { start: cutStart, end: text.length - 1 };
  });
  const again = recheck(program, file, `${text}])${file.text.slice(call.end)}`);
  const errors = [
    ...again.program.getSyntacticDiagnostics(again.file),
    ...again.program.getSemanticDiagnostics(again.file),
  ].filter(({ category }) => category === ts.DiagnosticCategory.Error);

  const checker = again.program.getTypeChecker();
  const types: PrintedType[] = [];
  for (const [index, { start: cutStart, end }] of cuts.entries()) {
    const cut = nodeAt(again.file, end - 1);
    const isIntact = ts.isCallExpression(cut) && cut.getStart(again.file) === cutStart && cut.end === end;
    if (!isIntact || hasFault(cut, errors)) break;
    const type = pipeStages(checker, cut).at(index)?.type ?? checker.getTypeAtLocation(cut.arguments[index]);
    if (isErrorType(checker, type)) break;
    types.push(printType(checker, type));
  }
  return types;
}
