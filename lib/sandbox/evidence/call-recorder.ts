import { type Call, type CallLog, EVIDENCE_BOUNDS } from "@/lib/model/evidence";
import type { RunEvent } from "@/lib/model/protocol";
import {
  append,
  apply,
  getPrototypeOf,
  hasOwn,
  isObject,
  ownValue,
  setPrototypeOf,
} from "@/lib/sandbox/values/builtins";
import { nameOf } from "@/lib/sandbox/values/classify";
import { type AnyFunction, disguise, interceptCalls } from "@/lib/sandbox/values/disguise";
import { look } from "@/lib/sandbox/values/look";
import { isPlainPromise, watchPromise } from "@/lib/sandbox/values/promises";
import { behindProxies } from "@/lib/sandbox/values/proxies";
import { takeSnapshot } from "@/lib/sandbox/values/take-snapshot";
import { latestOrder } from "@/lib/sandbox/values/turns";
import { Report } from "./outbox";
import type { StepContext } from "./step-context";

/** The receiver is passed to every call and is shown in full elsewhere. */
const RECEIVER_NODES = 4;

/** Sees a call that returned. It gives false once it has seen enough. */
export type Observer = (args: unknown[], result: unknown) => boolean;

/** The calls of one function that a link was given. */
export class CallRecorder extends Report {
  observer: Observer | undefined;
  readonly #log: CallLog;
  readonly #slot: number;
  readonly #room: number;
  #total = 0;
  #hasLateThrow = false;

  constructor(
    private readonly context: StepContext,
    private readonly callback: AnyFunction,
    argument: number,
    private readonly receiver: unknown,
  ) {
    super(context.outbox);
    const length = ownValue(behindProxies(callback), "length");
    const parameters = typeof length === "number" ? length >>> 0 : 0;
    this.#log = { argument, name: nameOf(callback), parameters, isWatched: false, total: 0, calls: [] };
    this.#slot = context.callbacks++;
    this.#room = context.entries;
    this.changed();
  }

  event(): RunEvent {
    return {
      type: "calls",
      place: this.context.place,
      slot: this.#slot,
      log: { ...this.#log, total: this.#total },
    };
  }

  /** The method that it was given to has returned, and keeps no callback. */
  close(): void {
    this.#log.isFinal = true;
    this.changed();
  }

  /** For a built-in, which only ever calls it. */
  forBuiltIn(): AnyFunction {
    this.#log.isWatched = true;
    const invoke = (self: unknown, args: unknown[]): unknown => this.#invoke(self, args);
    const { callback } = this;
    const isOnlyCounted = (): boolean => {
      if (this.#total < this.#room || this.observer) return false;
      this.#total++;
      this.changed();
      return true;
    };
    const threw = (args: unknown[], error: unknown): void => this.#threw(undefined, this.#total, args, error);
    // A method, because like an arrow it has no `prototype` and cannot be constructed.
    const { watcher } = {
      watcher(this: unknown, ...args: unknown[]): unknown {
        if (!isOnlyCounted()) return invoke(this, args);
        // Called from here, the arguments need no array, which is most of the cost of a long loop.
        try {
          return apply(callback, this, args);
        } catch (error) {
          threw(args, error);
          throw error;
        }
      },
    };
    return watcher;
  }

  /** For a function literal. No other code has it, so the stand-in is the only identity that is ever seen. */
  forAnyone(): AnyFunction {
    const { callback } = this;
    const watcher = this.forBuiltIn();
    // A proxy is slower to call, but only it can stand for a constructor or a generator.
    if (hasOwn(callback, "prototype"))
      return interceptCalls(callback, (_, self, args) => apply(watcher, self, args));
    setPrototypeOf(watcher, getPrototypeOf(callback));
    return disguise(watcher, callback);
  }

  #invoke(self: unknown, args: unknown[]): unknown {
    const number = ++this.#total;
    const call = number <= this.#room ? this.#begin(number, args) : undefined;
    this.changed();
    let result;
    try {
      result = apply(this.callback, self, args);
    } catch (error) {
      this.#threw(call, number, args, error);
      throw error;
    }
    if (call) this.#end(call, "returned", result);
    if (this.observer && !this.observer(args, result)) this.observer = undefined;
    return result;
  }

  #begin(number: number, args: unknown[]): Call | undefined {
    return look(() => {
      const call: Call = { ...this.context.moment(), number, args: [] };
      for (let at = 0; at < args.length && at < EVIDENCE_BOUNDS.arguments; at++) {
        const isReceiver = at > 0 && isObject(args[at]) && args[at] === this.receiver;
        if (isReceiver) call.receiverAt = at;
        append(
          call.args,
          isReceiver ? takeSnapshot(args[at], 1, RECEIVER_NODES) : this.context.item(args[at]),
        );
      }
      append(this.#log.calls, call);
      return call;
    });
  }

  /** The first call that throws is kept however late it comes. */
  #threw(kept: Call | undefined, number: number, args: unknown[], error: unknown): void {
    const call = kept ?? (this.#hasLateThrow ? undefined : this.#begin(number, args));
    this.#hasLateThrow ||= !kept;
    if (call) this.#end(call, "threw", error);
  }

  #end(call: Call, outcome: Call["outcome"], result: unknown): void {
    const show = (): void => {
      call.outcome = outcome;
      call.result = this.context.item(result);
      this.changed();
    };
    look(() => {
      call.until = latestOrder();
      if (isPlainPromise(result)) watchPromise(result, () => look(show));
      show();
    });
  }
}
