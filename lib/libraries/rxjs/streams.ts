// Nothing here subscribes. A subscriber is marked when the program subscribes, and what it is sent is recorded.
import { Observable, Subscriber } from "rxjs";
import type { Signal } from "@/lib/model/evidence";
import type { PassageRecorder } from "@/lib/sandbox/evidence/passage-recorder";
import type { StreamKit } from "@/lib/sandbox/evidence/streams";
import { append, apply, defineProperty } from "@/lib/sandbox/values/builtins";

interface Tap {
  recorder: PassageRecorder;
  subscription: number;
}

/** What is known of one subscriber. */
interface Watch {
  /** The source's come first. A stage such as `takeUntil` hands its own subscriber on to its source. */
  taps: Tap[];
  /** Set for a stage's second input, such as the notifier of `takeUntil`. */
  bypass: Bypass | undefined;
}

/** What is sent to `target` from here has not come through the source, so only its last `taps` taps see it. */
interface Bypass {
  target: object;
  taps: number;
}

interface Internals {
  isStopped: boolean;
  destination: unknown;
  _finalizers: unknown[] | null;
}

type Kept = { recorder: PassageRecorder; signal: Signal }[];

export function followStreams(kit: StreamKit): void {
  const { addStreamClass, noteSubscribed, noteClosed, Marks, disguise, interceptMethod } = kit;
  addStreamClass(Observable.prototype);
  const { create } = Subscriber;
  let bypassInUse: Bypass | undefined;

  function watchOf(subscriber: object): Watch {
    const watch = Marks.get<Watch>(subscriber) ?? { taps: [], bypass: undefined };
    Marks.set(subscriber, watch);
    return watch;
  }

  /** A stage is handing its subscriber on. Any input that it has joined to that subscriber is not its source. */
  function markBypasses(target: Internals, taps: number): void {
    const joined = target._finalizers;
    for (let at = 0; joined && at < joined.length; at++) {
      const input = joined[at];
      if (input instanceof Subscriber && (input as unknown as Internals).destination === target)
        watchOf(input).bypass ??= { target, taps };
    }
  }

  interceptMethod(Observable.prototype, "subscribe", (subscribe, stream, args) => {
    const recorders = noteSubscribed(stream);
    if (!recorders) return apply(subscribe, stream, args);
    // `subscribe` would make this same subscriber for a plain observer.
    const subscriber: Internals = args[0] instanceof Subscriber ? args[0] : apply(create, Subscriber, args);
    const watch = watchOf(subscriber);
    markBypasses(subscriber, watch.taps.length);
    const taps: Tap[] = [];
    for (let at = 0; at < recorders.length; at++) {
      const recorder = recorders[at];
      const subscription = recorder.request();
      append(taps, { recorder, subscription });
      const signal = subscriber.isStopped && recorder.ending("closed", undefined, subscription);
      if (signal) recorder.delivered(signal);
    }
    for (let at = 0; at < watch.taps.length; at++) append(taps, watch.taps[at]);
    watch.taps = taps;
    return apply(subscribe, stream, [subscriber]);
  });

  /** Calls the real method, and notes how far the signals that were kept reach. */
  function deliver(
    method: () => void,
    subscriber: unknown,
    args: unknown[],
    watch: Watch,
    kept?: Kept,
  ): unknown {
    const outer = bypassInUse;
    bypassInUse = watch.bypass;
    try {
      return apply(method, subscriber, args);
    } finally {
      bypassInUse = outer;
      for (let at = 0; kept && at < kept.length; at++) kept[at].recorder.delivered(kept[at].signal);
    }
  }

  /** How many of the subscriber's first taps the signal that is being sent has not passed. */
  const bypassed = (subscriber: unknown, { taps }: Watch): number =>
    bypassInUse !== undefined && bypassInUse.target === subscriber ? taps.length - bypassInUse.taps : 0;

  // This runs for every value at every stage, and `interceptMethod` would be several times slower.
  const send = Subscriber.prototype.next as () => void;
  const next = function (this: Internals, value: unknown): void {
    const watch = this.isStopped ? undefined : Marks.get<Watch>(this);
    if (!watch) return void apply(send, this, [value]);
    const { taps } = watch;
    let kept: Kept | undefined;
    for (let at = bypassed(this, watch); at < taps.length; at++) {
      const { recorder, subscription } = taps[at];
      const signal = recorder.item(value, subscription);
      if (signal) append((kept ??= []), { recorder, signal });
    }
    if (kept || watch.bypass !== bypassInUse) deliver(send, this, [value], watch, kept);
    else apply(send, this, [value]);
  };
  defineProperty(Subscriber.prototype, "next", { value: disguise(next, send) });

  function end(
    kind: Exclude<Signal["kind"], "item">,
    method: () => void,
    subscriber: unknown,
    args: unknown[],
  ): unknown {
    const watch = (subscriber as Internals).isStopped ? undefined : Marks.get<Watch>(subscriber);
    if (!watch) return apply(method, subscriber, args);
    const { taps } = watch;
    const first = bypassed(subscriber, watch);
    const kept: Kept = [];
    const record = ({ recorder, subscription }: Tap, ending: typeof kind): void => {
      const signal = recorder.ending(ending, args.length > 0 ? args[0] : undefined, subscription);
      if (signal) append(kept, { recorder, signal });
    };
    for (let at = first; at < taps.length; at++) record(taps[at], kind);
    for (let at = 0; at < first; at++) record(taps[at], "closed");
    return deliver(method, subscriber, args, watch, kept);
  }

  interceptMethod(Subscriber.prototype, "error", (fail, self, args) => end("error", fail, self, args));
  interceptMethod(Subscriber.prototype, "complete", (complete, self, args) =>
    end("end", complete, self, args),
  );
  interceptMethod(Subscriber.prototype, "unsubscribe", (unsubscribe, self, args) => {
    const wasOpen = Marks.get(self) !== undefined && !(self as Subscriber<unknown>).closed;
    try {
      return end("closed", unsubscribe, self, args);
    } finally {
      if (wasOpen) noteClosed(self as object);
    }
  });
}
