import ts from "typescript";
import { calleeOf, type Invocation, unwrap } from "@/lib/compiler/chains/syntax";
import { libraryOf } from "@/lib/compiler/chains/meaning";
import type { Library } from "@/lib/model/library";
import { type Behaviour, behaviour, OPAQUE, SHALLOW_COPY } from "./behaviour";
import type { CheckedFile } from "./memo";
import { symbolOf } from "./references";
import { isThenable, memberOf, presentTypeOf, unionParts } from "./types";

/**
 * Declarations cannot say what a method does: Zod's `min` is typed `this` and returns a copy. So each library's entry
 * says whether it copies, and a step is a method whose result offers that method again, as the results of
 * `where` and `pipe` do and those of `execute` and `subscribe` do not.
 */
export function libraryBehaviour(source: CheckedFile, library: Library, call: Invocation): Behaviour {
  const symbol = symbolOf(source, unwrap(calleeOf(call)));
  const immutable = library.steps?.copy ? library.steps : undefined;
  const result = presentTypeOf(source, call);
  if (!symbol || !immutable || immutable.except?.includes(symbol.name) || isThenable(source, result))
    return OPAQUE;

  const isFreeFunction = (symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable)) !== 0;
  const makesValue = isFreeFunction
    ? unionParts(result).every((part) => libraryOf(part.getSymbol()) === library)
    : libraryOf(memberOf(source, result, symbol.name)) === library;
  if (!makesValue) return OPAQUE;

  const called = immutable.runsCallbacks && ts.isCallExpression(call) ? call.arguments : [];
  return behaviour({ returns: [SHALLOW_COPY], callbacks: called.map((_, index) => ({ index, passes: [] })) });
}
