// Objects of the platform's classes keep their state in internal slots, so their own properties say nothing.
import { append, exec, getterOf, ownKeys, ownValue, SafeMap, SafeWeakMap, uncurry } from "./builtins";
import { sourceOf } from "./disguise";

/** How to read the objects of one class. */
export interface PlatformClass {
  /** `read`: the readers show all of it. `fixed`: they do not, but it cannot change. */
  state: "read" | "fixed" | "hidden";
  fields: { name: string; read(object: object): unknown }[];
  pairs?: { open(object: object): object; next(iterator: object): IteratorResult<unknown[]> };
}

const READABLE: Record<string, { state: PlatformClass["state"]; fields?: string[]; hasPairs?: true }> = {
  Headers: { state: "read", hasPairs: true },
  FormData: { state: "read", hasPairs: true },
  AbortController: { state: "read", fields: ["signal"] },
  // Its listeners cannot be seen.
  AbortSignal: { state: "hidden", fields: ["aborted", "reason"] },
  Request: { state: "read", fields: ["method", "url", "headers", "bodyUsed"] },
  Response: { state: "read", fields: ["status", "headers", "bodyUsed"] },
  Blob: { state: "fixed", fields: ["size", "type"] },
  File: { state: "fixed", fields: ["name", "size", "type"] },
};
const MENTIONS_READABLE = new RegExp(`\\b(fetch|${Object.keys(READABLE).join("|")})\\b`);
const NEVER_CHANGES = /^(Intl\.|Temporal\.|(TextEncoder|WeakRef|Crypto|SubtleCrypto|CryptoKey)$)/;
const NATIVE_SOURCE = /\[native code\]\s*\}\s*$/;

const { toStringTag } = Symbol;
const GLOBAL_NAMES = new SafeMap<unknown, true>();
for (const name of ownKeys(globalThis)) GLOBAL_NAMES.set(name, true);

const classes = new SafeWeakMap<object, PlatformClass | undefined>();

for (const { prototype } of [Number, String, Boolean, BigInt, Symbol]) {
  const read = uncurry(prototype.valueOf as (this: object) => unknown);
  classes.set(prototype as object, { state: "read", fields: [{ name: "value", read }], pairs: undefined });
}

/** Takes the classes' readers before the program can replace them. Only if needed: Node loads its whole HTTP client for them. */
export function learnPlatformClasses(sources: { code: string }[]): void {
  if (!sources.some(({ code }) => MENTIONS_READABLE.test(code))) return;
  for (const [className, { state, fields = [], hasPairs }] of Object.entries(READABLE)) {
    const Class = Reflect.get(globalThis, className) as typeof Headers | undefined;
    if (!Class) continue;
    const { prototype } = Class;
    const ownerOf = (name: string): object =>
      Object.hasOwn(prototype, name) ? prototype : Object.getPrototypeOf(prototype);
    classes.set(prototype, {
      state,
      fields: fields.map((name) => ({ name, read: getterOf(ownerOf(name), name) })),
      pairs: hasPairs && { open: uncurry(prototype.entries), next: uncurry(new Class().entries().next) },
    });
  }
}

/** Such a class names itself with a tag. Node writes many of them in JavaScript, and those are known by their global names. */
function recognise(prototype: object): PlatformClass | undefined {
  const tag = ownValue(prototype, toStringTag);
  const maker = ownValue(prototype, "constructor");
  if (typeof tag !== "string" || typeof maker !== "function") return undefined;
  if (!GLOBAL_NAMES.has(tag) && !exec(NATIVE_SOURCE, sourceOf(maker))) return undefined;
  return { state: exec(NEVER_CHANGES, tag) ? "fixed" : "hidden", fields: [], pairs: undefined };
}

/** The nearest of an object's classes that is the platform's. */
export function platformClassOf(prototypes: object[]): PlatformClass | undefined {
  for (let at = 0; at < prototypes.length; at++) {
    const prototype = prototypes[at];
    if (!classes.has(prototype)) classes.set(prototype, recognise(prototype));
    const found = classes.get(prototype);
    if (found) return found;
  }
  return undefined;
}

const EXCEPTIONS = DOMException.prototype;
const exceptionName = getterOf<string>(EXCEPTIONS, "name");
const exceptionMessage = getterOf<string>(EXCEPTIONS, "message");

/** A DOMException, such as an abort's reason, has no name or message of its own. Absent for any other error. */
export function exceptionParts(
  error: object,
  prototypes: object[],
): { name: string; message: string } | undefined {
  try {
    for (let at = 0; at < prototypes.length; at++)
      if (prototypes[at] === EXCEPTIONS)
        return { name: exceptionName(error), message: exceptionMessage(error) };
  } catch {
    // It only inherits from DOMException.
  }
  return undefined;
}

export function pairsOf(object: object, { open, next }: NonNullable<PlatformClass["pairs"]>): unknown[][] {
  const pairs: unknown[][] = [];
  const iterator = open(object);
  for (let step = next(iterator); !step.done; step = next(iterator)) append(pairs, step.value);
  return pairs;
}
