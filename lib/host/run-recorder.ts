import { LIMIT_MESSAGES, LIMITS } from "@/lib/model/limits";
import {
  type Program,
  type RunEvent,
  SAMPLED_RUNS,
  type StepPlace,
  type StepRecord,
} from "@/lib/model/protocol";
import { type ChainTrace, emptyRun, type RunResult } from "@/lib/model/run-result";

/** Gathers a run's events. Each change makes new objects, so a view can skip what stayed the same. */
export class RunRecorder {
  readonly #result = emptyRun("running");

  constructor(program: Program) {
    for (const [id, steps] of program.modules.flatMap((module) => Object.entries(module.chains))) {
      this.#result.trace[Number(id)] = { counts: steps.map(() => 0), samples: [] };
    }
  }

  result(status: RunResult["status"]): RunResult {
    const { entries, notices, trace, checks } = this.#result;
    return {
      status,
      entries: [...entries],
      notices: [...notices],
      trace: { ...trace },
      checks: { ...checks },
    };
  }

  notify(message: string): void {
    if (!this.#result.notices.includes(message)) this.#result.notices.push(message);
  }

  record(event: RunEvent): void {
    const { entries, checks, trace } = this.#result;
    switch (event.type) {
      case "console":
        if (entries.length < LIMITS.consoleEntries) entries.push(event.entry);
        return;
      case "reprinted":
        if (entries[event.index]) entries[event.index] = { ...entries[event.index], text: event.text };
        return;
      case "limit":
        return this.notify(LIMIT_MESSAGES[event.limit]);
      case "check":
        checks[event.index] = { failure: event.failure };
        return;
      case "counts": {
        const chain = trace[event.chain];
        if (chain) trace[event.chain] = { ...chain, counts: event.counts };
        return;
      }
      case "step":
        return this.#updateStep(event.place, () => event.record);
      case "settled":
        return this.#updateStep(event.place, (record) => record && { ...record, value: event.value });
    }
  }

  #updateStep(
    { chain: id, run, step }: StepPlace,
    update: (record?: StepRecord) => StepRecord | undefined,
  ): void {
    const chain = this.#result.trace[id];
    if (!chain) return;
    const others = chain.samples.filter((sample) => sample.run !== run);
    // The one extra sample is the first later run that threw.
    if (others.length > SAMPLED_RUNS) return;
    const steps = chain.samples.find((sample) => sample.run === run)?.steps;
    const samples = [...others, { run, steps: { ...steps, [step]: update(steps?.[step]) } }];
    const ran = samples.filter(
      (sample) => sample.steps[step] && sample.steps[step].outcome !== "skipped",
    ).length;
    const updated: ChainTrace = {
      counts: chain.counts.map((count, index) => (index === step ? Math.max(count, ran) : count)),
      samples: samples.sort((a, b) => a.run - b.run),
    };
    this.#result.trace[id] = updated;
  }
}
