import { apply } from "@/lib/sandbox/values/builtins";
import type { StepRecorder } from "@/lib/sandbox/evidence/step-recorder";
import type { Sampler, TracedChain } from "./sampler";

/** One evaluation of a chain. Instrumented code calls these methods, and each hands its value straight back. */
export class ChainRun {
  /** The step in progress; 0 is the head. */
  step = 0;
  state: "running" | "awaiting" | "over" = "running";
  private skipping = false;

  constructor(
    readonly chain: TracedChain,
    readonly number: number,
    readonly sampler: Sampler | undefined,
  ) {}

  /** The step returned this value. */
  out(value: unknown): unknown {
    const step = this.step++;
    this.chain.counts[step]++;
    if (this.sampler) {
      this.sampler.returned(step, value);
      if (this.step < this.chain.counts.length) this.sampler.receive(this.step, value);
    }
    return value;
  }

  /** An argument has been evaluated. `isLiteral`: it is a function literal, which no other code has. */
  argument(place: number, value: unknown, isLiteral: boolean): unknown {
    return this.sampler ? this.#pass(value, (step) => step.argument(place, value, isLiteral)) : value;
  }

  /** An argument is an object literal with function literals under these keys. */
  handlers(place: number, object: object, ...keys: string[]): unknown {
    this.sampler?.during(this.step, (step) => step.handlers(place, object, keys));
    return object;
  }

  spread(values: unknown): unknown {
    this.sampler?.during(this.step, (step) => step.spread());
    return values;
  }

  /** An argument of a `pipe` has been evaluated. */
  stage(place: number, operator: unknown, mayWrap: boolean): unknown {
    return this.sampler ? this.#pass(operator, (step) => step.stage(place, operator, mayWrap)) : operator;
  }

  /** A function literal is given to the call that makes a stage, as in `map((n) => n + 1)`. */
  stageCallback(stage: number, place: number, callback: unknown): unknown {
    return this.sampler
      ? this.#pass(callback, (step) => step.stageAt(stage).argument(place, callback, true))
      : callback;
  }

  /** The same for an object literal with function literals under these keys, as in `tap({ next() {} })`. */
  stageHandlers(stage: number, place: number, object: object, ...keys: string[]): unknown {
    this.sampler?.during(this.step, (step) => step.stageAt(stage).handlers(place, object, keys));
    return object;
  }

  /** The last argument is evaluated, and the call comes next. */
  ready(argument: unknown): unknown {
    this.sampler?.during(this.step, (step) => step.lookAgain());
    return argument;
  }

  /** Keeps a member's `this` when its call is a separate step. */
  method(owner: unknown, member: unknown): unknown {
    if (typeof member !== "function") return member;
    this.sampler?.receive(this.step, owner, member);
    return (...args: unknown[]): unknown => apply(member, owner, args);
  }

  /** Whether a `?.` on this receiver, or an earlier one, skips the step. */
  skips(receiver: unknown): boolean {
    this.skipping ||= receiver === undefined || receiver === null;
    return this.skipped();
  }

  skipped(): boolean {
    if (!this.skipping) return false;
    this.sampler?.skipped(this.step);
    this.step++;
    return true;
  }

  /** Parentheses end a short circuit. */
  rejoin(value: unknown): unknown {
    if (!this.skipping) return value;
    this.skipping = false;
    this.sampler?.receive(this.step, undefined);
    return undefined;
  }

  pause(value: unknown): unknown {
    this.state = "awaiting";
    return value;
  }

  resume(value: unknown): unknown {
    this.state = "running";
    this.sampler?.began(this.step);
    this.sampler?.receive(this.step, value);
    return value;
  }

  end(value: unknown): unknown {
    this.state = "over";
    return this.skipping ? undefined : value;
  }

  #pass(value: unknown, replace: (step: StepRecorder) => unknown): unknown {
    return this.sampler?.during(this.step, replace) ?? value;
  }
}
