// What stands in for a module that is not on offer. The code runs until it uses one.
import { NativeError, NativePromise, SafeMap } from "@/lib/sandbox/values/builtins";

/** Why each package that threw as it was loaded did so, by specifier. */
const reasons = new SafeMap<string, string>();
const MOST_NAMED = 6;

/** `reason` ends a sentence that starts with the module's name. */
export const noteReason = (specifier: string, reason: string): void => void reasons.set(specifier, reason);

export function noteFailure(specifier: string, error: unknown, absentNodeModules: string[]): undefined {
  const message = error instanceof NativeError ? error.message : String(error);
  const named =
    absentNodeModules.slice(0, MOST_NAMED).join(", ") +
    (absentNodeModules.length > MOST_NAMED ? " and others" : "");
  const hint =
    named && !message.includes("Node's module")
      ? ` The loaded packages import modules of Node's that the sandbox does not have: ${named}.`
      : "";
  reasons.set(specifier, `failed to load: ${message.replace(/\.?$/, ".")}${hint}`);
}

const failure = (specifier: string, name?: string): Error =>
  new NativeError(
    `${name && name !== "default" ? `${name} comes from the module "${specifier}", which` : `The module "${specifier}"`} ${reasons.get(specifier) ?? "cannot be imported here."}`,
  );

export function failOnMissing(specifier: string, name?: string): never {
  throw failure(specifier, name);
}

export const rejectMissing = (specifier: string): Promise<never> => NativePromise.reject(failure(specifier));

/** It can be stored, and the module itself destructured. Any other use throws. */
export function standInFor(specifier: string, name?: string): unknown {
  const fail = (): never => failOnMissing(specifier, name);
  const target = Object.defineProperty(function () {}, "name", { value: `missing from ${specifier}` });
  return new Proxy(target, {
    get: (_, key) => (name === undefined && typeof key === "string" ? standInFor(specifier, key) : fail()),
    set: fail,
    apply: fail,
    construct: fail,
  });
}
