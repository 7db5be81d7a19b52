import { builtInOf, memberOf } from "@/lib/sandbox/evidence/built-in-methods";
import type { Outbox } from "@/lib/sandbox/evidence/outbox";
import type { PassageRecorder } from "@/lib/sandbox/evidence/passage-recorder";
import { StepContext } from "@/lib/sandbox/evidence/step-context";
import { StepRecorder } from "@/lib/sandbox/evidence/step-recorder";
import { currentTurn } from "@/lib/sandbox/values/turns";
import { look } from "@/lib/sandbox/values/look";

export interface TracedChain {
  id: number;
  quotedSteps: string[];
  /** For each step that is a call: the method's name, or nothing when it has none. */
  calls: ({ name: string | undefined } | undefined)[];
  isListed: boolean;
  /** Its head is more than a name, so it can take time. */
  hasBusyHead: boolean;
  counts: number[];
  runs: number;
  /** `runs` when the counts were last sent. */
  runsSent: number;
  hasThrown: boolean;
}

/** Looks closely at one run of a chain. Each step is sent at once, so that a stopped program keeps its trace. */
export class Sampler {
  readonly #startedAt = currentTurn().due;
  #current: StepRecorder | undefined;
  /** What passes through the iterators that the head and the step before returned. */
  #fromHead: PassageRecorder | undefined;
  #upstream: PassageRecorder | undefined;

  constructor(
    private readonly outbox: Outbox,
    private readonly chain: TracedChain,
    private readonly run: number,
  ) {}

  /** Tells the page that a head or an awaited link has begun, in case the run is stopped inside it. */
  began(step: number): void {
    if (this.chain.isListed)
      look(() => this.outbox.post({ type: "began", place: this.#context(step).place }));
  }

  /** The link at `step` is about to be applied to this value. `method` is given when it has been read already. */
  receive(step: number, receiver: unknown, method?: unknown): void {
    this.#current = undefined;
    look(() => {
      const call = this.chain.calls[step];
      const callee = method ?? (call?.name === undefined ? undefined : memberOf(receiver, call.name));
      this.#current = new StepRecorder(this.#context(step), builtInOf(callee));
      this.#current.receive(receiver, call !== undefined);
    });
  }

  /** Works with the recorder of the step in progress. Gives nothing if that fails. */
  during<Result>(step: number, work: (recorder: StepRecorder) => Result): Result | undefined {
    return look(() => work((this.#current ??= new StepRecorder(this.#context(step)))));
  }

  returned(step: number, value: unknown): void {
    this.#finish(step, (recorder) => {
      recorder.returned(value, this.chain.isListed);
      this.#linkPassages(step, recorder);
    });
  }

  threw(step: number, error: unknown): void {
    this.#finish(step, (recorder) => recorder.threw(error));
  }

  skipped(step: number): void {
    this.#finish(step, (recorder) => recorder.skipped());
  }

  #context(step: number): StepContext {
    return new StepContext(this.outbox, { chain: this.chain.id, run: this.run, step }, this.#startedAt);
  }

  #finish(step: number, send: (recorder: StepRecorder) => void): void {
    this.during(step, send);
    this.#current = undefined;
    if (this.run === 1 && this.chain.isListed) this.outbox.flush();
    else this.outbox.flushIfLate();
  }

  #linkPassages(step: number, { passage, builtIn }: StepRecorder): void {
    const upstream = this.#upstream;
    this.#upstream = passage;
    if (step === 0) this.#fromHead = passage;
    const family = builtIn?.family;
    // A helper gives an item only straight after it has pulled the one that it came from.
    if (passage && family === "iterator" && upstream)
      passage.origin = () => (upstream.total > 0 ? upstream.total - 1 : undefined);
    else if (passage && (family === "list" || family === "keyed")) passage.origin = () => passage.total - 1;
    else if (family === "iterator" && this.#fromHead) this.#fromHead.isRetired = !passage;
  }
}
