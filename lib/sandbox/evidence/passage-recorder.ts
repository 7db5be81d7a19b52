import { EVIDENCE_BOUNDS, type Passage, type Signal } from "@/lib/model/evidence";
import type { RunEvent } from "@/lib/model/protocol";
import { append } from "@/lib/sandbox/values/builtins";
import { look } from "@/lib/sandbox/values/look";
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
  readonly #signals: Signal[] = [];
  readonly #room: number;
  #endings = 0;

  constructor(
    readonly context: StepContext,
    private readonly kind: Passage["kind"],
    private readonly wasOver?: Passage["wasOver"],
  ) {
    super(context.outbox);
    this.#room = context.entries;
    this.changed();
  }

  event(): RunEvent {
    const { kind, total, requests, wasOver } = this;
    return {
      type: "passage",
      place: this.context.place,
      passage: { kind, total, requests, wasOver, signals: this.#signals },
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

  item(value: unknown, subscription?: number): void {
    if (this.total++ < this.#room) this.#add("item", value, subscription);
    this.changed();
  }

  ending(kind: Exclude<Signal["kind"], "item">, error?: unknown, subscription?: number): void {
    if (this.#endings++ < EVIDENCE_BOUNDS.endings) this.#add(kind, error, subscription);
    this.changed();
  }

  #add(kind: Signal["kind"], value: unknown, subscription: number | undefined): void {
    look(() =>
      append(this.#signals, {
        ...this.context.moment(),
        kind,
        value: kind === "item" || kind === "error" ? this.context.item(value) : undefined,
        from: kind === "item" ? this.origin?.() : undefined,
        subscription,
      }),
    );
  }
}

/** The recorders of a source once `added` has joined them. It replaces that of an earlier run of its step. */
export function withRecorder(recorders: PassageRecorder[], added: PassageRecorder): PassageRecorder[] {
  const { chain, step, stage } = added.context.place;
  const kept = [added];
  for (let at = 0; at < recorders.length && kept.length < RECORDERS_OF_ONE_SOURCE; at++) {
    const { place } = recorders[at].context;
    const isReplaced = place.chain === chain && place.step === step && place.stage === stage;
    if (!isReplaced && !recorders[at].isRetired) append(kept, recorders[at]);
  }
  return kept;
}
