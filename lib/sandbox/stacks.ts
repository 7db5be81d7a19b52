import { MAIN_MODULE, type Module } from "@/lib/model/protocol";
import { originalPlace } from "@/lib/model/source-map";
import {
  apply,
  defineProperty,
  exec,
  getOwnPropertyDescriptor,
  isObject,
  NativeError,
  ownValue,
  toText,
  uncurry,
} from "./values/builtins";
import { proxyParts } from "./values/proxies";

/** The name under which the engine reports a module's frames. */
export const scriptNameOf = (moduleName: string): string => `chainlens://run/${moduleName}`;

const errorHeading = uncurry(NativeError.prototype.toString);
const MAIN_FRAME = /\n +at (?:.*\()?main\.ts:(\d+):\d+/;

function formatFrame(main: Module, name: string | null, line: number, column: number): string {
  const found = originalPlace(main, line, column);
  if (!found) return "";
  const place = `${MAIN_MODULE}:${found.line}:${found.column}`;
  return `\n    at ${name ? `${name} (${place})` : place}`;
}

function rewriteV8Stacks(main: Module): void {
  NativeError.prepareStackTrace = (error, frames) => {
    let stack = errorHeading(error);
    for (let index = 0; index < frames.length; index++) {
      const frame = frames[index];
      if (frame.getScriptNameOrSourceURL() !== scriptNameOf(MAIN_MODULE)) continue;
      // In a script, V8 gives this name to every function that has none.
      const name = frame.getFunctionName() === "eval" ? null : frame.getFunctionName();
      const owner = name && !frame.isToplevel() && !frame.isConstructor() && frame.getTypeName();
      const label = owner ? `${owner}.${name}` : frame.isConstructor() ? `new ${name}` : name;
      stack += formatFrame(main, label, frame.getLineNumber() ?? 0, frame.getColumnNumber() ?? 0);
    }
    return stack;
  };
}

/** Firefox keeps `stack` as a getter on the prototype, with frames like `name@script:1:2` and no heading. */
function rewriteFirefoxStacks(main: Module, native: PropertyDescriptor): void {
  const frames = /^(?:async\*)?([\w$]*).*@chainlens:\/\/run\/main\.ts:(\d+):(\d+)$/gm;
  defineProperty(NativeError.prototype, "stack", {
    ...native,
    get(this: Error) {
      const raw = toText(apply(native.get as () => string, this, []));
      let stack = errorHeading(this);
      for (let frame = exec(frames, raw); frame; frame = exec(frames, raw)) {
        stack += formatFrame(main, frame[1], +frame[2], +frame[3]);
      }
      return stack;
    },
  });
}

const inheritedStack = getOwnPropertyDescriptor(NativeError.prototype, "stack");

/** Makes every stack name the TypeScript lines, and leave out the frames of the runtime and of libraries. */
export function rewriteStacks(main: Module): void {
  NativeError.stackTraceLimit = 30;
  if (inheritedStack?.get) rewriteFirefoxStacks(main, inheritedStack);
  else rewriteV8Stacks(main);
}

/** The innermost line of the reader's code in an error's stack. */
export function lineOf(error: unknown): number | undefined {
  if (!isObject(error) || proxyParts(error)) return undefined;
  try {
    const stack = error instanceof NativeError ? error.stack : ownValue(error, "stack");
    const frame = typeof stack === "string" && exec(MAIN_FRAME, stack);
    return frame ? +frame[1] : undefined;
  } catch {
    return undefined;
  }
}
