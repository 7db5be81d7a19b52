// Nothing here pulls from an iterator. The built-in `next` and `return` are intercepted, and only for a
// kind of iterator that a chain has returned, because that slows every loop over that kind.
import type { Passage } from "@/lib/model/evidence";
import {
  apply,
  getPrototypeOf,
  isArray,
  isObject,
  ownValue,
  SafeMap,
  SafeWeakMap,
} from "@/lib/sandbox/values/builtins";
import { prototypesOf } from "@/lib/sandbox/values/classify";
import { type AnyFunction, interceptMethod, replaceMethod } from "@/lib/sandbox/values/disguise";
import { look } from "@/lib/sandbox/values/look";
import { isPlainPromise, settlementOf, watchPromise } from "@/lib/sandbox/values/promises";
import { proxyParts } from "@/lib/sandbox/values/proxies";
import { Marks } from "./marks";
import { PassageRecorder, withRecorder } from "./passage-recorder";
import type { StepContext } from "./step-context";

/** A generator can hand on a result object of the program's own, which may have getters. */
type Kind = "collection" | "helper" | "generator" | "async";

export interface IteratorState {
  recorders: PassageRecorder[];
  taken: number;
  over: Passage["wasOver"];
  /** For an array's iterator that was not followed from its start: the array. */
  array: unknown[] | undefined;
}

const KINDS = new SafeMap<object | null, Kind>();
for (const iterator of [
  [].values(),
  new Map().keys(),
  new Set().keys(),
  ""[Symbol.iterator](),
  "".matchAll(/./g),
])
  KINDS.set(getPrototypeOf(iterator), "collection");
const GENERATOR = getPrototypeOf(function* () {}.prototype);
KINDS.set(GENERATOR, "generator");
KINDS.set(getPrototypeOf(async function* () {}.prototype), "async");
if (typeof Iterator === "function") {
  KINDS.set(getPrototypeOf([].values().drop(0)), "helper");
  KINDS.set(getPrototypeOf(Iterator.from({ next: () => ({ done: true, value: undefined }) })), "generator");
}

let hasDelegation = true;

/** Only `yield*` makes a generator hand on another's result. Without it, results can be read directly, which is faster. */
export function noteDelegationIn(sources: { code: string }[]): void {
  hasDelegation = sources.some(({ code }) => /yield\s*\*/.test(code));
}

const ENDINGS = { end: "used-up", closed: "closed", error: "threw" } as const;
const ARRAY_ITERATOR = getPrototypeOf([].values());
const arrays = new SafeWeakMap<object, unknown[]>();

/** Following an array's iterator slows every loop over an array, so until a chain needs it only its array is noted. */
export function noteArrayOf(iterator: object, array: unknown): void {
  if (getPrototypeOf(iterator) === ARRAY_ITERATOR && isObject(array) && !proxyParts(array) && isArray(array))
    arrays.set(iterator, array);
}

const intercepted = new SafeMap<object, true>();

function end(state: IteratorState, kind: "end" | "closed" | "error", error?: unknown): void {
  if (state.over) return;
  state.over = ENDINGS[kind];
  const { recorders, array, taken } = state;
  // The array has items and none was seen to pass, so they were taken earlier.
  const wasUsedUp = kind === "end" && taken === 0 && array !== undefined && array.length > 0;
  for (let at = 0; at < recorders.length; at++) {
    if (recorders[at].isRetired) continue;
    if (wasUsedUp) recorders[at].wasOver = "used-up";
    else recorders[at].ending(kind, error);
  }
}

function pass(state: IteratorState, step: unknown, isOwnResult: boolean): void {
  if (!isOwnResult && (!isObject(step) || proxyParts(step))) return;
  const result = step as IteratorResult<unknown>;
  if (isOwnResult ? result.done : ownValue(result, "done")) return end(state, "end");
  state.taken++;
  const { recorders } = state;
  for (let at = 0; at < recorders.length; at++) {
    const recorder = recorders[at];
    if (!recorder.isRetired) recorder.item(recorder.isFull ? undefined : ownValue(result, "value"));
  }
}

function passWhenSettled(state: IteratorState, promise: unknown): void {
  if (!isPlainPromise(promise)) return;
  watchPromise(promise, () => {
    const settlement = settlementOf(promise);
    if (settlement?.rejected) end(state, "error", settlement.value);
    else pass(state, settlement?.value, true);
  });
}

function intercept(prototype: object, kind: Kind): void {
  intercepted.set(prototype, true);
  const isOwnResult = kind !== "generator" || (!hasDelegation && prototype === GENERATOR);
  // Written out here, the arguments need no array, which is much of the cost of a long loop.
  const resume = (next: AnyFunction): AnyFunction => {
    const { wrapper } = {
      wrapper(this: unknown, ...args: unknown[]): unknown {
        const state = Marks.get<IteratorState>(this);
        if (!state) return apply(next, this, args);
        const { recorders } = state;
        for (let at = 0; at < recorders.length; at++) if (!recorders[at].isRetired) recorders[at].request();
        let step;
        try {
          step = apply(next, this, args);
        } catch (error) {
          end(state, "error", error);
          throw error;
        }
        if (kind === "async") passWhenSettled(state, step);
        else pass(state, step, isOwnResult);
        return step;
      },
    };
    return wrapper;
  };
  replaceMethod(prototype, "next", resume);
  // A generator that catches the error yields another item.
  replaceMethod(prototype, "throw", resume);
  interceptMethod(prototype, "return", (close, self, args) => {
    const state = Marks.get<IteratorState>(self);
    if (state) end(state, "closed");
    return apply(close, self, args);
  });
}

function builtInPrototypeOf(value: unknown): object | undefined {
  if (!isObject(value) || proxyParts(value)) return undefined;
  const prototypes = prototypesOf(value);
  for (let at = 0; at < prototypes.length; at++) if (KINDS.has(prototypes[at])) return prototypes[at];
  return undefined;
}

export function kindOfIterator(value: unknown): Kind | undefined {
  const prototype = builtInPrototypeOf(value);
  return prototype && KINDS.get(prototype);
}

/** Starts to count what is taken from a built-in iterator. */
export function followIterator(iterator: object): IteratorState | undefined {
  const prototype = look(() => builtInPrototypeOf(iterator));
  if (!prototype) return undefined;
  if (!intercepted.has(prototype)) intercept(prototype, KINDS.get(prototype) as Kind);
  if (!Marks.get(iterator))
    Marks.set(iterator, { recorders: [], taken: 0, over: undefined, array: arrays.get(iterator) });
  // An object that refuses the mark is not followed.
  return Marks.get<IteratorState>(iterator);
}

export function watchIterator(context: StepContext, iterator: object): PassageRecorder | undefined {
  const state = followIterator(iterator);
  if (!state) return undefined;
  const recorder = new PassageRecorder(context, "iterator");
  recorder.wasOver = state.over;
  state.recorders = withRecorder(state.recorders, recorder);
  return recorder;
}
