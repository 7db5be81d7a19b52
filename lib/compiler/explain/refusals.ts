// The compiler's error names at most three overloads, and none that takes another number of arguments. So the call
// is checked again, once for each overload.
import ts from "typescript";
import { oneLine } from "@/lib/compiler/chains/one-line";
import { spanOf } from "@/lib/compiler/chains/positions";
import { nodeAt, recheck } from "@/lib/compiler/chains/recheck";
import {
  argumentsOf,
  type CallLike,
  findRejections,
  isCallLike,
  type Rejection,
  signaturesOf,
  WRONG_COUNT,
} from "@/lib/compiler/chains/rejections";
import { unwrap } from "@/lib/compiler/chains/syntax";
import { typeText } from "@/lib/compiler/chains/type-text";
import type { Checked } from "@/lib/compiler/project/project";
import type { Refusal } from "@/lib/model/explanation";
import { abbreviate } from "@/lib/model/text";

const MAX_COPIES_LENGTH = 100_000;
const MESSAGE_LENGTH = 700;

type Tried = Rejection & Pick<Refusal, "given">;

/** A message about a callback's result often makes sense only beside the types of its parameters. */
function withGiven(
  checker: ts.TypeChecker,
  call: CallLike,
  rejection: Rejection | undefined,
): Tried | undefined {
  const refused = rejection?.argument !== undefined && unwrap(argumentsOf(call)[rejection.argument]);
  if (!refused || !(ts.isArrowFunction(refused) || ts.isFunctionExpression(refused))) return rejection;
  const given = refused.parameters
    .filter(({ type }) => !type)
    .map((one) => `${one.name.getText()}: ${typeText(checker, checker.getTypeAtLocation(one))}`);
  return { ...rejection, given: abbreviate(given.join(", "), MESSAGE_LENGTH) || undefined };
}

/** What each overload says to the call when it is the only one. */
function tryEach({ program, file }: Checked, call: CallLike, count: number): (Tried | undefined)[] {
  const start = call.getStart(file);
  const written = file.text.slice(start, call.end);
  if (written.length * count > MAX_COPIES_LENGTH) return [];
  // Each branch of a conditional gets the expected type. A bracket that starts a statement could continue the last one.
  const startsStatement = ts.findAncestor(call, ts.isExpressionStatement)?.getStart(file) === start;
  let text = `${file.text.slice(0, start)}${startsStatement ? "Object" : ""}(`;
  const starts = Array.from({ length: count }, (_, at) => {
    const isLast = at === count - 1;
    text += isLast ? "" : "Object() ? ";
    const copyStart = text.length;
    text += written + (isLast ? ")" : " : ");
    return copyStart;
  });
  const again = recheck(program, file, text + file.text.slice(call.end));
  const checker = again.program.getTypeChecker();
  const copies = starts.map((copyStart, at) => {
    const copy = ts.findAncestor(
      nodeAt(again.file, copyStart),
      ({ end }) => end >= copyStart + written.length,
    );
    if (!copy || !isCallLike(copy)) return undefined;
    // This checker is thrown away, so its own list of overloads can be cut down for a moment.
    const overloads = signaturesOf(checker, copy) as ts.Signature[];
    if (overloads.length !== count) return undefined;
    const all = overloads.splice(0, count, overloads[at]);
    checker.getResolvedSignature(copy);
    overloads.splice(0, 1, ...all);
    return copy;
  });
  const rejections = findRejections(checker, again.file, true);
  return copies.map((copy) => copy && withGiven(checker, copy, rejections.get(copy)));
}

const isCallback = (argument: ts.Expression): boolean => ts.isFunctionLike(unwrap(argument));

/** The number of arguments counts first, then `this`, then the plain arguments, and the callbacks last. */
function closeness(
  checker: ts.TypeChecker,
  call: CallLike,
  overload: ts.Signature,
  rejection?: Rejection,
): number {
  if (!rejection || WRONG_COUNT.includes(rejection.diagnostic.code)) return -2;
  const { argument = -1 } = rejection;
  const given = argumentsOf(call);
  if (argument < 0 || !isCallback(given[argument])) return argument;
  // A generic overload gets to a callback only after the plain arguments. Another stops at the first fault.
  const fits = (one: ts.Expression, at: number): boolean =>
    isCallback(one) ||
    checker.isTypeAssignableTo(checker.getTypeAtLocation(one), overload.getTypeParameterAtPosition(at));
  return overload.typeParameters || given.every(fits) ? given.length + argument : argument;
}

/** For each overload by its place, the closest first, why it does not accept the call. */
export function findRefusals(
  checked: Checked,
  call: CallLike,
  overloads: readonly ts.Signature[],
  reported: Rejection,
): { at: number; refusal?: Refusal }[] {
  const rejections =
    overloads.length > 1
      ? tryEach(checked, call, overloads.length)
      : [withGiven(checked.checker, call, reported)];
  function describe({ diagnostic, argument, given }: Tried): Refusal {
    const message = abbreviate(ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n"), MESSAGE_LENGTH);
    if (argument === undefined) return { message };
    const text = oneLine(checked.file, spanOf(argumentsOf(call)[argument], checked.file));
    return { message, given, argument: { number: argument + 1, text } };
  }
  return overloads
    .map((overload, at) => ({ at, closeness: closeness(checked.checker, call, overload, rejections.at(at)) }))
    .sort((a, b) => b.closeness - a.closeness)
    .map(({ at }) => ({ at, refusal: rejections[at] && describe(rejections[at]) }));
}
