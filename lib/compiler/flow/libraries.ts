import ts from "typescript";
import { calleeOf, type Invocation, unwrap } from "@/lib/compiler/chains/syntax";
import { libraryOf } from "@/lib/compiler/chains/meaning";
import type { Library, Steps } from "@/lib/model/library";
import { type Behaviour, behaviour, OPAQUE, SHALLOW_COPY } from "./behaviour";
import type { CheckedFile } from "./memo";
import { symbolOf } from "./references";
import { isThenable, memberOf, ownFilesWith, presentTypeOf, unionParts } from "./types";
import { isAny } from "@/lib/compiler/chains/type-text";

function copies(source: CheckedFile, steps: Steps, method: string, call: Invocation): boolean {
  if (steps.mutatesWith && ownFilesWith(source, steps.mutatesWith).length > 0) return false;
  const key = steps.registersBy?.method === method ? steps.registersBy.key : undefined;
  const given = key && ts.isCallExpression(call) ? call.arguments.at(0) : undefined;
  if (
    key &&
    given &&
    (isAny(presentTypeOf(source, given)) || memberOf(source, presentTypeOf(source, given), key))
  )
    return false;
  return steps.copy !== (steps.except?.includes(method) ?? false);
}

/**
 * Declarations cannot say what a method does: Zod's `min` is typed `this` and returns a copy. So each library's entry
 * says whether it copies, and a step is a method whose result offers that method again, as the results of
 * `where` and `pipe` do and those of `execute` and `subscribe` do not.
 */
export function libraryBehaviour(source: CheckedFile, library: Library, call: Invocation): Behaviour {
  const symbol = symbolOf(source, unwrap(calleeOf(call)));
  const { steps } = library;
  const result = presentTypeOf(source, call);
  if (!symbol || !steps || !copies(source, steps, symbol.name, call) || isThenable(source, result))
    return OPAQUE;

  const isFreeFunction = (symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable)) !== 0;
  const makesValue = isFreeFunction
    ? unionParts(result).every((part) => libraryOf(part.getSymbol()) === library)
    : libraryOf(memberOf(source, result, symbol.name)) === library;
  if (!makesValue) return OPAQUE;

  const called = steps.runsCallbacks && ts.isCallExpression(call) ? call.arguments : [];
  return behaviour({ returns: [SHALLOW_COPY], callbacks: called.map((_, index) => ({ index, passes: [] })) });
}
