// The reader's code may replace any built-in, so the runtime takes the ones it needs before that code
// starts. For the same reason it loops by index and uses no array method, spread or array destructuring.

export const {
  apply,
  construct,
  deleteProperty,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  ownKeys,
  setPrototypeOf,
} = Reflect;
export const { is: sameValue, hasOwn, keys: enumerableKeys } = Object;
export const { isArray } = Array;
export const { trunc } = Math;
export const toText = String;
export const NativeError = Error;
export const NativePromise = Promise;
export const nativeSetTimeout = setTimeout.bind(globalThis);
export const nativeQueueMicrotask = queueMicrotask.bind(globalThis);
export const now = performance.now.bind(performance);

const { defineProperty: nativeDefineProperty } = Reflect;

/** A descriptor would inherit any `get` or `value` that the program has put on Object.prototype. */
export function defineProperty(object: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
  setPrototypeOf(descriptor, null);
  nativeDefineProperty(object, key, descriptor);
}

/** Turns a method into a function that takes its receiver first. */
export function uncurry<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
): (self: This, ...args: Args) => Result {
  return (self, ...args) => apply(method, self, args);
}

export function getterOf<Result>(prototype: object, key: PropertyKey): (self: object) => Result {
  return uncurry(getOwnPropertyDescriptor(prototype, key)?.get as () => Result);
}

export const slice = uncurry(String.prototype.slice);
export const indexOf = uncurry(String.prototype.indexOf);
export const repeat = uncurry(String.prototype.repeat);
export const exec = uncurry(RegExp.prototype.exec);
export const toFixed = uncurry(Number.prototype.toFixed);

export function append<Item>(list: Item[], item: Item): void {
  const { length } = list;
  // An assignment would go to an index accessor that the program has put on a prototype.
  if (length in list)
    defineProperty(list, length, { value: item, writable: true, enumerable: true, configurable: true });
  else list[length] = item;
}

export function replaceAll(text: string, part: string, replacement: string): string {
  let result = "";
  let from = 0;
  for (let at = indexOf(text, part); at >= 0; at = indexOf(text, part, from)) {
    result += slice(text, from, at) + replacement;
    from = at + part.length;
  }
  return result + slice(text, from);
}

export const shorten = (text: string, length: number): string =>
  text.length > length ? `${slice(text, 0, length - 1)}…` : text;

export const isObject = (value: unknown): value is object =>
  (typeof value === "object" && value !== null) || typeof value === "function";

/** A data property's value. A getter is never run. */
export function ownValue(object: object, key: PropertyKey): unknown {
  const descriptor = getOwnPropertyDescriptor(object, key);
  return descriptor && hasOwn(descriptor, "value") ? descriptor.value : undefined;
}

function withOwnMethods<Class extends { prototype: object }>(Safe: Class): Class {
  const base = getPrototypeOf(Safe.prototype) as object;
  for (const key of ownKeys(base)) {
    defineProperty(Safe.prototype, key, getOwnPropertyDescriptor(base, key) as PropertyDescriptor);
  }
  return Safe;
}

export const SafeMap = withOwnMethods(
  class<Key, Value> extends Map<Key, Value> {
    // A default constructor would spread its arguments through the array iterator.
    constructor() {
      super();
    }
  },
);

export const SafeWeakMap = withOwnMethods(
  class<Key extends object, Value> extends WeakMap<Key, Value> {
    constructor() {
      super();
    }
  },
);
