import { apply, defineProperty, ownValue, SafeWeakMap, uncurry } from "./builtins";

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

const originals = new SafeWeakMap<object, object>();
const nativeSourceOf = uncurry(Function.prototype.toString);
const NativeProxy = Proxy;

export const sourceOf = (callable: object): string => nativeSourceOf(originals.get(callable) ?? callable);

/** Gives a stand-in the name, length and source text of the function that it stands for. */
export function disguise<Wrapper extends object>(wrapper: Wrapper, original: object): Wrapper {
  defineProperty(wrapper, "name", { value: ownValue(original, "name") });
  defineProperty(wrapper, "length", { value: ownValue(original, "length") });
  originals.set(wrapper, original);
  return wrapper;
}

type Interceptor = (original: AnyFunction, self: unknown, args: unknown[]) => unknown;

/** Replaces a built-in method in a way that the program cannot see. `wrap` must give a method, which has no `prototype`. */
export function replaceMethod(
  owner: object,
  key: string,
  wrap: (original: AnyFunction) => AnyFunction,
): void {
  const original = ownValue(owner, key) as AnyFunction | undefined;
  if (original) defineProperty(owner, key, { value: disguise(wrap(original), original) });
}

export function interceptMethod(owner: object, key: string, intercept: Interceptor): void {
  replaceMethod(owner, key, (original) => {
    const { wrapper } = {
      wrapper(this: unknown, ...args: unknown[]): unknown {
        return intercept(original, this, args);
      },
    };
    return wrapper;
  });
}

/** A function that is `original` in all but identity, and whose calls go through `intercept`. */
export function interceptCalls(original: AnyFunction, intercept: Interceptor): AnyFunction {
  const watched = new NativeProxy(original, {
    __proto__: null,
    apply: intercept,
  } as ProxyHandler<AnyFunction>);
  originals.set(watched, originals.get(original) ?? original);
  return watched;
}

export function hideDisguises(): void {
  interceptMethod(Function.prototype, "toString", (toString, self) =>
    apply(toString, originals.get(self as object) ?? self, []),
  );
}
