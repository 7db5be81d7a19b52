import {
  append,
  apply,
  defineProperty,
  getPrototypeOf,
  hasOwn,
  isObject,
  NativePromise,
  SafeWeakMap,
  uncurry,
} from "./values/builtins";
import { proxyParts } from "./values/proxies";

export interface Settlement {
  rejected: boolean;
  value: unknown;
}

interface Watch {
  settlement?: Settlement;
  listeners: (() => void)[];
  /** Rejected in place of the watched promise, to be reported if nobody handles that one. */
  standIn?: Promise<never>;
}

const { prototype } = NativePromise;
const then = uncurry(prototype.then);
const { resolve: nativeResolve } = NativePromise;
const reject = NativePromise.reject.bind(NativePromise);
const handled = new SafeWeakMap<object, true>();
const watches = new SafeWeakMap<object, Watch>();
let isOwnUse = false;

function asOwnUse<Result>(work: () => Result): Result {
  const before = isOwnUse;
  isOwnUse = true;
  try {
    return work();
  } finally {
    isOwnUse = before;
  }
}

const noticeHandlers: PropertyDescriptor = {
  configurable: true,
  get(this: object) {
    if (!isOwnUse && isObject(this)) {
      handled.set(this, true);
      const standIn = watches.get(this)?.standIn;
      if (standIn) asOwnUse(() => then(standIn, undefined, () => {}));
    }
    return NativePromise;
  },
  set(this: object, value: unknown) {
    defineProperty(this, "constructor", {
      value,
      writable: true,
      configurable: true,
      enumerable: this !== prototype,
    });
  },
};

/**
 * Watching a promise marks it as handled, which would hide an unhandled rejection. So the runtime has
 * to know whether the program handles it too. Both `then` and `await` read `constructor` first.
 */
export function trackPromiseHandlers(): void {
  defineProperty(prototype, "constructor", noticeHandlers);
  // This reads `constructor` too, but handles nothing.
  NativePromise.resolve = function resolve(this: unknown, value?: unknown) {
    const call = (): Promise<never> => apply(nativeResolve, this, [value]) as Promise<never>;
    return isPlainPromise(value) ? asOwnUse(call) : call();
  };
}

/** For Node's formatter, which finds a class name through the data property. */
export function withPlainConstructor<Result>(work: () => Result): Result {
  defineProperty(prototype, "constructor", { value: NativePromise, writable: true, configurable: true });
  try {
    return work();
  } finally {
    defineProperty(prototype, "constructor", noticeHandlers);
  }
}

/** `then` on anything else, a subclass included, would run the program's own code. */
export const isPlainPromise = (value: unknown): value is Promise<unknown> =>
  isObject(value) &&
  !proxyParts(value) &&
  getPrototypeOf(value) === prototype &&
  !hasOwn(value, "constructor");

export const settlementOf = (promise: object): Settlement | undefined => watches.get(promise)?.settlement;

export const isWatched = (promise: object): boolean => watches.has(promise);

/** Calls `listener` when the promise settles, unless it is known to have settled already. */
export function watchPromise(promise: Promise<unknown>, listener: () => void): void {
  const known = watches.get(promise);
  if (known) return known.settlement ? undefined : append(known.listeners, listener);

  const watch: Watch = { listeners: [listener] };
  const settle = (rejected: boolean) => (value: unknown) => {
    watch.settlement = { rejected, value };
    if (rejected && !handled.has(promise)) watch.standIn = reject(value);
    for (let index = 0; index < watch.listeners.length; index++) watch.listeners[index]();
    watch.listeners = [];
  };
  try {
    asOwnUse(() => then(promise, settle(false), settle(true)));
    watches.set(promise, watch);
  } catch {
    // It only inherits from Promise.prototype, so there is nothing to watch.
  }
}
