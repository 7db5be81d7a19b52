import { TRACER } from "@/lib/model/tracer-names";
import { deleteProperty, ownValue } from "./values/builtins";

export type ScriptBody = (exports: object, require: unknown, module: object) => () => Promise<void>;

const evaluate = eval;
const { importScripts } = globalThis as { importScripts?: (address: string) => void };
const HANDOVER = `${TRACER}Script`;

/** Asked at once, while stacks are still the engine's own. */
const evalHasLines = ((): boolean => {
  try {
    return evaluate("new Error().stack\n//# sourceURL=chainlens://probe").includes("chainlens://probe");
  } catch {
    return false;
  }
})();

/** The value of a script's code, evaluated in sloppy mode in a way that gives its frames lines. */
export function evaluateScript(code: string, addressOf: (code: string) => string): ScriptBody {
  if (evalHasLines || !importScripts) return evaluate(code);
  importScripts(addressOf(`globalThis.${HANDOVER} = ${code}`));
  const body = ownValue(globalThis, HANDOVER) as ScriptBody;
  deleteProperty(globalThis, HANDOVER);
  return body;
}
