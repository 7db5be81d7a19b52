import type { StepPlace, StepRecord } from "@/lib/model/protocol";
import { isObject, SafeWeakMap } from "./values/builtins";
import { lineageOf, prototypesOf } from "./values/classify";
import { type Capture, capture, findMutation } from "./values/mutation";
import type { Post } from "./output";
import { isPlainPromise, watchPromise } from "./values/promises";
import { behindProxies } from "./values/proxies";
import { takeSnapshot } from "./values/take-snapshot";

const objectIds = new SafeWeakMap<object, number>();
let lastObjectId = 0;

function idOf(object: object): number {
  if (!objectIds.has(object)) objectIds.set(object, ++lastObjectId);
  return objectIds.get(object) as number;
}

/** Looks closely at one run of a chain. Each step is sent at once, so that a stopped program keeps its trace. */
export class Sampler {
  #receiver: unknown;
  #before: Capture | undefined;

  constructor(
    private readonly post: Post,
    private readonly chain: number,
    private readonly run: number,
  ) {}

  /** The next link is about to be applied to this value. */
  receive(receiver: unknown): void {
    this.#receiver = receiver;
    this.lookAgain();
  }

  lookAgain(): void {
    this.#before = undefined;
    this.#guarded(() => (this.#before = capture(this.#receiver)));
  }

  returned(step: number, value: unknown): void {
    this.#send(step, (place) => {
      if (!isObject(value)) return { outcome: "returned", value: takeSnapshot(value), identity: "primitive" };
      if (isPlainPromise(value)) {
        watchPromise(value, () =>
          this.#guarded(() => this.post({ type: "settled", place, value: takeSnapshot(value) })),
        );
      }
      return {
        outcome: "returned",
        value: takeSnapshot(value),
        identity: value === this.#receiver ? "same" : "other",
        objectId: idOf(value),
        lineage: lineageOf(prototypesOf(behindProxies(value))),
      };
    });
  }

  threw(step: number, error: unknown): void {
    this.#send(step, () => ({ outcome: "threw", value: takeSnapshot(error) }));
  }

  skipped(step: number): void {
    this.#before = undefined;
    this.#send(step, () => ({ outcome: "skipped" }));
  }

  #send(step: number, describe: (place: StepPlace) => StepRecord): void {
    const place = { chain: this.chain, run: this.run, step };
    this.#guarded(() => {
      const record = { ...describe(place), mutation: this.#before && findMutation(this.#before) };
      this.post({ type: "step", place, record });
    });
    this.#before = undefined;
  }

  /** Looking can overflow a stack that is nearly full, and the program must never see that. */
  #guarded(look: () => unknown): void {
    try {
      look();
    } catch {
      // The step goes unrecorded.
    }
  }
}
