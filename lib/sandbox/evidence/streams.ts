// Knows which objects are streams, and which steps record each. A library's `streams.ts` reports what passes.
import { append, isObject, SafeWeakMap } from "@/lib/sandbox/values/builtins";
import { prototypesOf } from "@/lib/sandbox/values/classify";
import { disguise, interceptMethod } from "@/lib/sandbox/values/disguise";
import { proxyParts } from "@/lib/sandbox/values/proxies";
import { Marks } from "./marks";
import { PassageRecorder, withRecorder } from "./passage-recorder";
import type { StepContext } from "./step-context";

const recordersOf = new SafeWeakMap<object, PassageRecorder[]>();
const closeListeners = new SafeWeakMap<object, () => void>();
const streamPrototypes: object[] = [];

export function isStream(value: unknown): value is object {
  if (streamPrototypes.length === 0 || !isObject(value) || proxyParts(value)) return false;
  const prototypes = prototypesOf(value);
  for (let at = 0; at < prototypes.length; at++)
    for (let kind = 0; kind < streamPrototypes.length; kind++)
      if (prototypes[at] === streamPrototypes[kind]) return true;
  return false;
}

export function watchStream(context: StepContext, stream: object): void {
  const recorder = new PassageRecorder(context, "stream", Marks.get(stream) !== undefined);
  recordersOf.set(stream, withRecorder(recordersOf.get(stream) ?? [], recorder));
}

/** Calls `listener` if this turns out to be a subscription, and closes. */
export function whenClosed(subscription: object, listener: () => void): void {
  closeListeners.set(subscription, listener);
}

/** A library's `streams.ts` is bundled with the library, so the runtime hands it these. */
export const streamKit = {
  /** Objects that inherit from this prototype count as streams. */
  addStreamClass: (prototype: object): void => void append(streamPrototypes, prototype),
  /** The program subscribes to this stream. Gives the recorders of the steps that returned it. */
  noteSubscribed(stream: unknown): PassageRecorder[] | undefined {
    if (!isObject(stream)) return undefined;
    if (!Marks.get(stream)) Marks.set(stream, true);
    return recordersOf.get(stream);
  },
  noteClosed: (subscription: object): void => closeListeners.get(subscription)?.(),
  Marks,
  disguise,
  interceptMethod,
};

export type StreamKit = typeof streamKit;
