import {
  append,
  apply,
  defineProperty,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  isObject,
  NativePromise,
  SafeWeakMap,
  uncurry,
} from "./builtins";
import { interceptMethod } from "./disguise";
import { proxyParts } from "./proxies";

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
const reject = NativePromise.reject.bind(NativePromise);
const handled = new SafeWeakMap<object, true>();
const watches = new SafeWeakMap<object, Watch>();
/** While the runtime itself uses a promise: what reading `constructor` gives, unnoticed. */
let ownUse: { constructor: unknown } | undefined;
const AS_PROMISE = { constructor: NativePromise };
/** With no constructor, `then` makes a plain promise and does not ask the program's `Symbol.species`. */
const AS_NOTHING = { constructor: undefined };

function asOwnUse<Result>(use: typeof ownUse, work: () => Result): Result {
  const before = ownUse;
  ownUse = use;
  try {
    return work();
  } finally {
    ownUse = before;
  }
}

const noticeHandlers: PropertyDescriptor = {
  configurable: true,
  get(this: object) {
    if (ownUse) return ownUse.constructor;
    if (isObject(this)) {
      handled.set(this, true);
      const standIn = watches.get(this)?.standIn;
      if (standIn) asOwnUse(AS_NOTHING, () => then(standIn, undefined, () => {}));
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
  interceptMethod(NativePromise, "resolve", (resolve, self, args) =>
    self === NativePromise && args.length > 0 && isPlainPromise(args[0])
      ? asOwnUse(AS_PROMISE, () => apply(resolve, self, args))
      : apply(resolve, self, args),
  );
}

/** The program may have put a constructor of its own there. */
function isTracking(): boolean {
  const descriptor = getOwnPropertyDescriptor(prototype, "constructor");
  return descriptor !== undefined && hasOwn(descriptor, "get") && descriptor.get === noticeHandlers.get;
}

/** For Node's formatter, which finds a class name through the data property. */
export function withPlainConstructor<Result>(work: () => Result): Result {
  if (!isTracking()) return work();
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
  !hasOwn(value, "constructor") &&
  isTracking();

export const settlementOf = (promise: object): Settlement | undefined => watches.get(promise)?.settlement;

export const isWatched = (promise: object): boolean => watches.has(promise);

/** Calls `listener` when the promise settles, unless it is known to have settled already. */
export function watchPromise(promise: Promise<unknown>, listener: () => void): void {
  const known = watches.get(promise);
  if (known) return known.settlement ? undefined : append(known.listeners, listener);

  const watch: Watch = { listeners: [listener], settlement: undefined, standIn: undefined };
  const settle = (rejected: boolean) => (value: unknown) => {
    watch.settlement = { rejected, value };
    if (rejected && !handled.has(promise)) watch.standIn = reject(value);
    for (let index = 0; index < watch.listeners.length; index++) watch.listeners[index]();
    watch.listeners = [];
  };
  try {
    asOwnUse(AS_NOTHING, () => then(promise, settle(false), settle(true)));
    watches.set(promise, watch);
  } catch {
    // It only inherits from Promise.prototype, so there is nothing to watch.
  }
}

/** Calls `listener` in the microtask straight after that of the handler which was just added to the promise. */
export function afterLastHandler(promise: Promise<unknown>, listener: () => void): void {
  asOwnUse(AS_NOTHING, () => then(promise, listener, listener));
}
