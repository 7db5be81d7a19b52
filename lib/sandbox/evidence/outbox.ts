import type { Post, RunEvent } from "@/lib/model/protocol";
import { append, nativeSetTimeout, now } from "@/lib/sandbox/values/builtins";
import { look } from "@/lib/sandbox/values/look";

export const BATCH_MS = 100;
/** A busy program lets no timer fire, so the clock is read once in this many changes. */
const CHANGES_BETWEEN_CLOCK_READS = 4096;

/** A record that keeps changing, and is sent whole now and then. */
export abstract class Report {
  isDue = false;
  #changes = 0;

  constructor(private readonly outbox: Outbox) {}

  abstract event(): RunEvent;

  protected changed(): void {
    if (!this.isDue) this.outbox.add(this);
    else if (++this.#changes % CHANGES_BETWEEN_CLOCK_READS === 0) this.outbox.flushIfLate();
  }
}

export class Outbox {
  #due: Report[] = [];
  #flushedAt = now();
  #hasTimer = false;

  constructor(readonly post: Post) {}

  add(report: Report): void {
    report.isDue = true;
    append(this.#due, report);
    if (this.#hasTimer) return;
    this.#hasTimer = true;
    const onTime = (): void => {
      this.#hasTimer = false;
      this.flush();
    };
    look(() => nativeSetTimeout(onTime, BATCH_MS));
  }

  flushIfLate(): void {
    if (now() - this.#flushedAt > BATCH_MS) this.flush();
  }

  flush(): void {
    const due = this.#due;
    if (due.length === 0) return;
    this.#due = [];
    for (let at = 0; at < due.length; at++) due[at].isDue = false;
    look(() => {
      const events: RunEvent[] = [];
      for (let at = 0; at < due.length; at++) append(events, due[at].event());
      this.post(events);
    });
    this.#flushedAt = now();
  }
}
