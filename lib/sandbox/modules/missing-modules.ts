// What stands in for a module that is not on offer. The code runs until it uses one.
import { NativeError, NativePromise } from "@/lib/sandbox/values/builtins";

const failure = (specifier: string, name?: string): Error =>
  new NativeError(
    `${name ? `${name} comes from the module "${specifier}", which` : `The module "${specifier}"`} cannot be imported here.`,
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
