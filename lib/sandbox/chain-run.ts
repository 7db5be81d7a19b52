import { apply } from "./values/builtins";
import type { Sampler } from "./sampler";

export interface TracedChain {
  id: number;
  quotedSteps: string[];
  counts: number[];
  runs: number;
  hasThrown: boolean;
}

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
      if (this.step < this.chain.counts.length) this.sampler.receive(value);
    }
    return value;
  }

  /** The last argument is evaluated, and the call comes next. */
  ready(argument: unknown): unknown {
    this.sampler?.lookAgain();
    return argument;
  }

  /** Keeps a member's `this` when its call is a separate step. */
  method(owner: unknown, member: unknown): unknown {
    if (typeof member !== "function") return member;
    this.sampler?.receive(owner);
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
    this.sampler?.receive(undefined);
    return undefined;
  }

  pause(value: unknown): unknown {
    this.state = "awaiting";
    return value;
  }

  resume(value: unknown): unknown {
    this.state = "running";
    this.sampler?.receive(value);
    return value;
  }

  end(value: unknown): unknown {
    this.state = "over";
    return this.skipping ? undefined : value;
  }
}
