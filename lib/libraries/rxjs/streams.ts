// Nothing here subscribes. A subscriber is marked when the program subscribes, and what it is sent is recorded.
import { Observable, Subscriber } from "rxjs";
import type { PassageRecorder } from "@/lib/sandbox/evidence/passage-recorder";
import type { StreamKit } from "@/lib/sandbox/evidence/streams";
import { append, apply, defineProperty } from "@/lib/sandbox/values/builtins";

interface Tap {
  recorder: PassageRecorder;
  subscription: number;
}

const NO_TAPS: Tap[] = [];

export function followStreams({
  addStreamClass,
  recordersOf,
  Marks,
  disguise,
  interceptMethod,
}: StreamKit): void {
  addStreamClass(Observable.prototype);
  const { create } = Subscriber;

  interceptMethod(Observable.prototype, "subscribe", (subscribe, stream, args) => {
    const recorders = recordersOf(stream as object);
    if (!recorders) return apply(subscribe, stream, args);
    // `subscribe` would make this same subscriber for a plain observer.
    const subscriber: object = args[0] instanceof Subscriber ? args[0] : apply(create, Subscriber, args);
    const taps = Marks.get<Tap[]>(subscriber) ?? [];
    for (let at = 0; at < recorders.length; at++)
      append(taps, { recorder: recorders[at], subscription: recorders[at].request() });
    Marks.set(subscriber, taps);
    return apply(subscribe, stream, [subscriber]);
  });

  const openTapsOf = (subscriber: unknown): Tap[] =>
    (subscriber as { isStopped: boolean }).isStopped ? NO_TAPS : (Marks.get<Tap[]>(subscriber) ?? NO_TAPS);

  // This runs for every value at every stage, and `interceptMethod` would be several times slower.
  const { next: send } = Subscriber.prototype;
  const next = function (this: unknown, value: unknown): void {
    const taps = openTapsOf(this);
    for (let at = 0; at < taps.length; at++) taps[at].recorder.item(value, taps[at].subscription);
    apply(send, this, [value]);
  };
  defineProperty(Subscriber.prototype, "next", { value: disguise(next, send) });

  for (const [method, kind] of [
    ["error", "error"],
    ["complete", "end"],
    ["unsubscribe", "closed"],
  ] as const) {
    interceptMethod(Subscriber.prototype, method, (end, subscriber, args) => {
      const taps = openTapsOf(subscriber);
      for (let at = 0; at < taps.length; at++)
        taps[at].recorder.ending(kind, args.length > 0 ? args[0] : undefined, taps[at].subscription);
      return apply(end, subscriber, args);
    });
  }
}
