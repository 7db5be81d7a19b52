// Gives every engine's stacks one form: the error's heading, then the reader's own TypeScript lines.
import { MAIN_MODULE, type Module } from "@/lib/model/protocol";
import { originalPlace } from "@/lib/model/source-map";
import { type Frame, framesIn } from "./stack-text";
import {
  append,
  apply,
  defineProperty,
  deleteProperty,
  exec,
  getOwnPropertyDescriptor,
  isObject,
  NativeError,
  ownValue,
  slice,
  toText,
  uncurry,
} from "@/lib/sandbox/values/builtins";
import { lineageOf, prototypesOf, shapeOf } from "@/lib/sandbox/values/classify";
import { proxyParts } from "@/lib/sandbox/values/proxies";

/** The `sourceURL` of a module. */
export const scriptNameOf = (moduleName: string): string => `chainlens://run/${moduleName}`;

const errorHeading = uncurry(NativeError.prototype.toString);
const MAIN_FRAME = /\n +at (?:.*\()?main\.ts:(\d+):\d+/;
const MAIN_SCRIPT = scriptNameOf(MAIN_MODULE);

/** What an engine may call the reader's code. */
const mainNames = [MAIN_SCRIPT];
/** Set on an engine that gives stacks only as text. */
let mappedByText: Module | undefined;

/** An engine that ignores `sourceURL` names a script by its address, so this notes the reader's. */
export const notingMainAddress =
  (addressOf: (code: string) => string) =>
  (code: string): string => {
    const address = addressOf(code);
    if (slice(code, -MAIN_SCRIPT.length) === MAIN_SCRIPT) append(mainNames, address);
    return address;
  };

function formatFrame(main: Module, { name, line, column }: Frame): string {
  const found = originalPlace(main, line, column);
  if (!found) return "";
  const place = `${MAIN_MODULE}:${found.line}:${found.column}`;
  return `\n    at ${name ? `${name} (${place})` : place}`;
}

function fromCallSites(main: Module, error: Error, sites: NodeJS.CallSite[]): string {
  let stack = errorHeading(error);
  for (let index = 0; index < sites.length; index++) {
    const site = sites[index];
    if (site.getScriptNameOrSourceURL() !== MAIN_SCRIPT) continue;
    // In a script, V8 gives this name to every function that has none.
    const name = site.getFunctionName() === "eval" ? null : site.getFunctionName();
    const owner = name && !site.isToplevel() && !site.isConstructor() && site.getTypeName();
    stack += formatFrame(main, {
      name: owner ? `${owner}.${name}` : site.isConstructor() ? `new ${name}` : (name ?? undefined),
      line: site.getLineNumber() ?? 0,
      column: site.getColumnNumber() ?? 0,
    });
  }
  return stack;
}

function fromText(main: Module, error: object, text: string): string {
  const frames = framesIn(text, mainNames);
  // It is in our form already, as when the program copies one error's stack to another.
  if (frames.length === 0 && exec(MAIN_FRAME, text)) return text;
  // The place that matters is the `new`, and not the `super()` calls that it led to.
  const classes = lineageOf(prototypesOf(error));
  let first = 0;
  for (let at = classes.length - 1; at >= 0; at--) if (frames[first]?.name === classes[at]) first++;
  let stack = errorHeading(error);
  for (let index = first; index < frames.length; index++) stack += formatFrame(main, frames[index]);
  return stack;
}

function hasCallSites(): boolean {
  NativeError.prepareStackTrace = (_, sites) => typeof sites[0]?.getScriptNameOrSourceURL;
  const answer = new NativeError().stack;
  deleteProperty(NativeError, "prepareStackTrace");
  return answer === "function";
}

/** Call before the reader's code runs. */
export function rewriteStacks(main: Module): void {
  NativeError.stackTraceLimit = 30;
  if (hasCallSites()) {
    NativeError.prepareStackTrace = (error, sites) => fromCallSites(main, error, sites);
    return;
  }
  mappedByText = main;
  const inherited = getOwnPropertyDescriptor(NativeError.prototype, "stack");
  const read = inherited?.get;
  if (!read) return;
  defineProperty(NativeError.prototype, "stack", {
    ...inherited,
    get(this: Error) {
      return fromText(main, this, toText(apply(read, this, [])));
    },
  });
}

const inOurForm = (error: object, stack: unknown): unknown =>
  mappedByText && typeof stack === "string" ? fromText(mappedByText, error, stack) : stack;

/** An error's stack as it is printed. It has the name and message even if no frame can be read. */
export const stackOf = (error: Error): unknown => inOurForm(error, error.stack);

/** Where `stack` is plain text on each error, this lets the code that catches one read it in our form. */
export function mendStack(error: unknown): void {
  if (!mappedByText || !isObject(error) || proxyParts(error)) return;
  const text = ownValue(error, "stack");
  if (typeof text !== "string" || shapeOf(error, prototypesOf(error)) !== "error") return;
  // A getter, since the heading reads `name` and `message`, and most stacks are never looked at.
  defineProperty(error, "stack", {
    get: () => inOurForm(error, text),
    set: (value) => defineProperty(error, "stack", { value, writable: true }),
  });
}

/** The innermost line of the reader's code in an error's stack. */
export function lineOf(error: unknown): number | undefined {
  if (!isObject(error) || proxyParts(error)) return undefined;
  try {
    const stack = inOurForm(error, error instanceof NativeError ? error.stack : ownValue(error, "stack"));
    const frame = typeof stack === "string" && exec(MAIN_FRAME, stack);
    return frame ? +frame[1] : undefined;
  } catch {
    return undefined;
  }
}
