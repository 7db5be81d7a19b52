import { TRACER } from "@/lib/model/tracer-names";
import { deleteProperty, ownValue } from "@/lib/sandbox/values/builtins";

export type ScriptBody = (exports: object, require: unknown, module: object) => () => Promise<void>;

const evaluate = eval;
const { importScripts } = globalThis as { importScripts?: (address: string) => void };
const HANDOVER = `${TRACER}Script`;

function evalHasLines(): boolean {
  try {
    return evaluate("new Error().stack\n//# sourceURL=chainlens://probe").includes("chainlens://probe");
  } catch {
    return false;
  }
}

/**
 * Gives a function that evaluates a script's code in sloppy mode, in a way that gives its frames lines.
 * Call it while stacks are still the engine's own.
 */
export function scriptEvaluator(addressOf: (code: string) => string): (code: string) => ScriptBody {
  if (evalHasLines() || !importScripts) return evaluate;
  return (code) => {
    importScripts(addressOf(`globalThis.${HANDOVER} = ${code}`));
    const body = ownValue(globalThis, HANDOVER) as ScriptBody;
    deleteProperty(globalThis, HANDOVER);
    return body;
  };
}
