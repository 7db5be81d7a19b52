import ts from "typescript";
import type { Stage } from "@/lib/model/chain";
import type { Span } from "@/lib/model/text";
import type { PrintedType } from "@/lib/model/type-tree";
import { oneLine } from "./one-line";
import { overloadsOf, pipeStages, type StageType } from "./pipe-stages";
import { endsLine, lineAt, spanOf } from "./positions";
import { hasFault, soundStageTypes } from "./sound-stages";
import { isErrorType, printType } from "./type-text";

/** Each costs another check of the whole file. Further broken pipes are left untyped. */
const RECHECKED_PIPES = 3;

/** Turns a pipe's arguments into plain data. `errors` is absent when the file has not been checked yet. */
export function createStageDescriber(
  program: ts.Program,
  file: ts.SourceFile,
  errors?: readonly Span[],
): (node: ts.Node) => Stage[] {
  const checker = program.getTypeChecker();
  let rechecks = 0;

  /** The types of the arguments from the first on, as far as they can be trusted. */
  function trustedTypes(call: ts.CallExpression, stages: StageType[]): PrintedType[] {
    const hasCallee = overloadsOf(checker, call).length > 0;
    if (hasCallee && errors && hasFault(call, errors) && rechecks++ < RECHECKED_PIPES)
      return soundStageTypes(program, call);
    const isSound = hasCallee && !(errors && hasFault(call, errors));
    const doubted = stages.findIndex(
      ({ type, isInput }) =>
        isErrorType(checker, type) ||
        (!isInput && !isSound) ||
        // These are what a failed inference leaves, and only the errors can tell whether it failed.
        (!errors && /\b(unknown|any)\b/.test(printType(checker, type).type)),
    );
    return stages.slice(0, doubted < 0 ? undefined : doubted).map(({ type }) => printType(checker, type));
  }

  return (call) => {
    const stages = pipeStages(checker, call);
    if (stages.length === 0 || !ts.isCallExpression(call)) return [];
    const types = trustedTypes(call, stages);
    return stages.map(({ node, isInput }, argument) => {
      const span = spanOf(node, file);
      return {
        ...span,
        argument,
        text: oneLine(file, span),
        line: lineAt(file, span.start),
        ...(types.at(argument) ?? { type: "any", tree: "any" }),
        endsLine: endsLine(file, span.end),
        isInput: isInput || undefined,
        untyped: argument >= types.length || undefined,
      };
    });
  };
}
