import { EVIDENCE_BOUNDS, type Passage, type Signal } from "@/lib/model/evidence";
import type { RunEvent } from "@/lib/model/protocol";
import { append } from "@/lib/sandbox/values/builtins";
import { look } from "@/lib/sandbox/values/look";
import { latestOrder } from "@/lib/sandbox/values/turns";
import { Report } from "./outbox";
import type { StepContext } from "./step-context";

/** A source that many chains share is recorded for the latest few. */
const RECORDERS_OF_ONE_SOURCE = 16;

/** What passes through the iterator or stream that one step returned. */
export class PassageRecorder extends Report {
  total = 0;
  requests = 0;
  /** Says which of the receiver's items the one that is passing now came from. */
  origin: (() => number | undefined) | undefined;
  /** Its chain has consumed what it wanted, and later pulls are some other code's. */
  isRetired = false;
  /** The iterator had ended before this step returned it. */
  wasOver: Passage["wasOver"];
  readonly #signals: Signal[] = [];
  readonly #room: number;
  #endings = 0;
  #isPartial: true | undefined;

  constructor(
    readonly context: StepContext,
    private readonly kind: Passage["kind"],
    /** Nothing is reported before the first request, since "none" would be untrue of a source that is in use. */
    private readonly isInUse = false,
  ) {
    super(context.outbox);
    this.#room = context.entries;
    if (!isInUse) this.changed();
  }

  event(): RunEvent {
    const { kind, total, requests, wasOver } = this;
    const wasInUse = this.isInUse || undefined;
    return {
      type: "passage",
      place: this.context.place,
      passage: {
        kind,
        total,
        requests,
        wasOver,
        wasInUse,
        isPartial: this.#isPartial,
        signals: this.#signals,
      },
    };
  }

  /** Further items are only counted. */
  get isFull(): boolean {
    return this.total >= this.#room;
  }

  /** Gives the request's number, from 0. */
  request(): number {
    this.changed();
    return this.requests++;
  }

  /** Gives the signal if it was kept. */
  item(value: unknown, subscription?: number): Signal | undefined {
    const signal = this.total++ < this.#room ? this.#add("item", value, subscription) : undefined;
    this.changed();
    return signal;
  }

  ending(kind: Exclude<Signal["kind"], "item">, error?: unknown, subscription?: number): Signal | undefined {
    const signal =
      this.#endings++ < EVIDENCE_BOUNDS.endings ? this.#add(kind, error, subscription) : undefined;
    this.changed();
    return signal;
  }

  /** The subscriber has dealt with this signal, so nothing later was caused by it. */
  delivered(signal: Signal): void {
    signal.until = latestOrder();
    this.changed();
  }

  /** It will hear of no more requests. If it has had none, its chain may still be going to make them. */
  abandon(): void {
    if (this.requests > 0 || this.isInUse) return;
    this.#isPartial = true;
    this.changed();
  }

  #add(kind: Signal["kind"], value: unknown, subscription: number | undefined): Signal | undefined {
    return look(() => {
      const signal: Signal = {
        ...this.context.moment(),
        kind,
        value: kind === "item" || kind === "error" ? this.context.item(value) : undefined,
        from: kind === "item" ? this.origin?.() : undefined,
        subscription,
        until: undefined,
      };
      append(this.#signals, signal);
      return signal;
    });
  }
}

/** The recorders of a source, oldest first, once `added` has joined them. It replaces that of an earlier run of its step. */
export function withRecorder(recorders: PassageRecorder[], added: PassageRecorder): PassageRecorder[] {
  const { chain, step, stage } = added.context.place;
  const kept: PassageRecorder[] = [];
  for (let at = 0; at < recorders.length; at++) {
    const recorder = recorders[at];
    if (recorder.isRetired) continue;
    const { place } = recorder.context;
    const isReplaced = place.chain === chain && place.step === step && place.stage === stage;
    if (isReplaced || recorders.length - at >= RECORDERS_OF_ONE_SOURCE) recorder.abandon();
    else append(kept, recorder);
  }
  append(kept, added);
  return kept;
}
