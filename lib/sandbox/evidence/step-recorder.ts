import { EVIDENCE_BOUNDS, type Position } from "@/lib/model/evidence";
import type { Mutation, StepRecord } from "@/lib/model/protocol";
import {
  append,
  apply,
  defineProperty,
  getPrototypeOf,
  indexOf,
  isObject,
  ownValue,
  SafeMap,
  SafeWeakMap,
} from "@/lib/sandbox/values/builtins";
import { lineageOf, prototypesOf } from "@/lib/sandbox/values/classify";
import { type AnyFunction, interceptCalls, sourceOf } from "@/lib/sandbox/values/disguise";
import { look } from "@/lib/sandbox/values/look";
import { type Capture, capture, findMutation } from "@/lib/sandbox/values/mutation";
import { afterLastHandler, isPlainPromise, settlementOf, watchPromise } from "@/lib/sandbox/values/promises";
import { behindProxies } from "@/lib/sandbox/values/proxies";
import { viewThroughLens } from "@/lib/sandbox/values/lenses";
import { takeRawSnapshot } from "@/lib/sandbox/values/take-snapshot";
import { nextPosition } from "@/lib/sandbox/values/turns";
import type { BuiltIn } from "./built-in-methods";
import { CallRecorder } from "./call-recorder";
import { FlowRecorder } from "./flow-recorder";
import { kindOfIterator, watchIterator } from "./iterators";
import type { PassageRecorder } from "./passage-recorder";
import { itemsOf } from "./rows";
import type { StepContext } from "./step-context";
import { isStream, watchStream, whenClosed } from "./streams";

const objectIds = new SafeWeakMap<object, number>();
let lastObjectId = 0;

function idOf(object: object): number {
  if (!objectIds.has(object)) objectIds.set(object, ++lastObjectId);
  return objectIds.get(object) as number;
}

const REGEXP_PROTOTYPE = RegExp.prototype;

/** One head, link or stage in one run, from its receiver to its result. Call its methods inside `look`. */
export class StepRecorder {
  /** What passes through the iterator that the step returned. */
  passage: PassageRecorder | undefined;
  readonly #flow: FlowRecorder;
  readonly #stages = new SafeMap<number, StepRecorder>();
  #calledAtOnce: CallRecorder | undefined;
  #receiver: unknown;
  #reached: Position | undefined;
  #before: Capture | undefined;
  #args: unknown[] | undefined = [];

  constructor(
    private readonly context: StepContext,
    readonly builtIn?: BuiltIn,
  ) {
    this.#flow = new FlowRecorder(context, builtIn);
  }

  /** `isCall`: only a call can change its receiver's items, or take them anywhere. */
  receive(receiver: unknown, isCall: boolean): void {
    this.#receiver = receiver;
    this.#before = undefined;
    this.#before = capture(receiver);
    if (isCall && this.builtIn?.family !== "static") this.#flow.start(receiver, this.#before);
  }

  /** What the arguments did to the receiver is not the link's doing. */
  lookAgain(): void {
    if (this.#before) this.receive(this.#receiver, true);
  }

  spread(): void {
    this.#args = undefined;
  }

  /** Gives what to pass in the argument's place. */
  argument(place: number, value: unknown, isLiteral: boolean): unknown {
    if (this.#args) append(this.#args, value);
    if (place === 0 && this.#args && this.builtIn?.family === "static") this.#flow.start(value);
    if (typeof value !== "function" || this.context.callbacks >= EVIDENCE_BOUNDS.callbacks) return value;
    const isCalledByBuiltIn = this.#isCalledByBuiltIn(place);
    // A class, or a function that a built-in only stores or compares, is no callback.
    if (
      !isCalledByBuiltIn &&
      (this.builtIn?.family === "list" ||
        this.builtIn?.family === "keyed" ||
        indexOf(sourceOf(value), "class") === 0)
    )
      return value;

    const recorder = new CallRecorder(this.context, value as AnyFunction, place, this.#receiver);
    if (!isCalledByBuiltIn) return isLiteral ? recorder.forAnyone() : value;
    recorder.observer = this.#flow.observer();
    const family = this.builtIn?.family;
    if (family === "list" || family === "keyed" || family === "text") this.#calledAtOnce = recorder;
    return recorder.forBuiltIn();
  }

  /** Watches the function literals under these keys of an object literal, such as an observer. */
  handlers(place: number, object: object, keys: string[]): void {
    for (let at = 0; at < keys.length && this.context.callbacks < EVIDENCE_BOUNDS.callbacks; at++) {
      const handler = ownValue(object, keys[at]) as AnyFunction;
      defineProperty(object, keys[at], {
        value: new CallRecorder(this.context, handler, place, undefined).forAnyone(),
      });
    }
  }

  stageAt(place: number): StepRecorder {
    const stage = this.#stages.get(place) ?? new StepRecorder(this.context.ofStage(place));
    this.#stages.set(place, stage);
    return stage;
  }

  /** Gives what to pass for a stage of a `pipe`. `mayWrap`: the pipe is known to do nothing with it but call it. */
  stage(place: number, operator: unknown, mayWrap: boolean): unknown {
    const stage = this.stageAt(place);
    if (typeof operator !== "function") {
      if (place === 0) stage.returned(operator, true);
      return operator;
    }
    if (!mayWrap && !isStream(this.#receiver)) return operator;
    let hasRun = false;
    return interceptCalls(operator as AnyFunction, (original, self, args) => {
      if (hasRun) return apply(original, self, args);
      hasRun = true;
      look(() => stage.receive(args[0], true));
      let result;
      try {
        result = apply(original, self, args);
      } catch (error) {
        look(() => stage.threw(error));
        throw error;
      }
      look(() => stage.returned(result, true));
      return result;
    });
  }

  /** `isListed`: following a collection's iterator slows all loops over that kind, so a short chain does not. */
  returned(value: unknown, isListed: boolean): void {
    const flow = this.#flow.finish(value, this.#args);
    if (!isObject(value))
      return void this.#send({
        outcome: "returned",
        value: this.context.value(value),
        identity: "primitive",
        flow,
      });

    if (this.builtIn?.family === "promise" && isPlainPromise(this.#receiver))
      afterLastHandler(this.#receiver, () => void (this.#reached = nextPosition()));
    const iterator = kindOfIterator(value);
    if (iterator && (isListed || iterator !== "collection"))
      this.passage = watchIterator(this.context, value);
    else if (isStream(value)) watchStream(this.context, value);
    else if (isPlainPromise(value)) watchPromise(value, () => look(() => this.#settled(value)));
    const shown = this.context.value(value);
    const view = shown.kind === "lens" ? viewThroughLens(behindProxies(value)) : undefined;
    const record = this.#send({
      outcome: "returned",
      value: shown,
      raw: view && takeRawSnapshot(value),
      identity: value === this.#receiver ? "same" : "other",
      objectId: idOf(value),
      lineage: lineageOf(prototypesOf(behindProxies(value))),
      count: view ? view.count : itemsOf(value, 0)?.total,
      flow,
    });
    const showAgain = (): void => look(() => this.#showAgain(record, value));
    if (isStream(this.#receiver)) whenClosed(value, showAgain);
    view?.watch?.(showAgain);
    const promise = view?.promise;
    if (isPlainPromise(promise)) watchPromise(promise, () => look(() => this.#settled(promise)));
    const settling = isPlainPromise(promise) ? promise : value;
    if (settlementOf(settling)) this.#settled(settling);
  }

  threw(error: unknown): void {
    this.#send({ outcome: "threw", value: this.context.value(error) });
  }

  skipped(): void {
    this.#before = undefined;
    this.#send({ outcome: "skipped" });
  }

  #isCalledByBuiltIn(place: number): boolean {
    if (!this.builtIn || !this.#args) return false;
    const { family, calls } = this.builtIn;
    // `catch` hands its handler to the receiver's `then`, and `replace` hands its own to the pattern.
    if (family === "promise" && !isPlainPromise(this.#receiver)) return false;
    const pattern = this.#args[0];
    if (family === "text" && isObject(pattern) && getPrototypeOf(behindProxies(pattern)) !== REGEXP_PROTOTYPE)
      return false;
    for (let at = 0; at < calls.length; at++) if (calls[at] === place) return true;
    return false;
  }

  #settled(promise: object): void {
    const { context } = this;
    const rejected = settlementOf(promise)?.rejected ?? false;
    context.outbox.post({
      type: "settled",
      place: context.place,
      value: context.value(promise),
      settling: { ...nextPosition(), rejected, reached: this.#reached },
    });
  }

  #mutation(): Mutation | undefined {
    if (!this.#before) return undefined;
    const mutation = findMutation(this.#before, this.#flow.changedAt(this.#args));
    return kindOfIterator(this.#receiver) ? { ...mutation, isIterator: true } : mutation;
  }

  #showAgain(record: StepRecord, value: object): void {
    const { context } = this;
    const current = { ...record, value: context.value(value), raw: record.raw && takeRawSnapshot(value) };
    context.outbox.post({ type: "step", place: context.place, record: current });
  }

  #send(facts: StepRecord): StepRecord {
    this.#calledAtOnce?.close();
    const record = { ...facts, mutation: this.#mutation() };
    this.#before = undefined;
    this.context.outbox.post({ type: "step", place: this.context.place, record });
    return record;
  }
}
