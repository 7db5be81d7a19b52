import { reasonForAbsence } from "@/lib/model/absent-globals";
import type { Activity } from "@/lib/model/evidence";
import { LIMIT_MESSAGES, LIMITS } from "@/lib/model/limits";
import {
  type ConsoleEntry,
  type Program,
  type RunEvent,
  SAMPLED_RUNS,
  type StepPlace,
  type StepRecord,
} from "@/lib/model/protocol";
import { type ChainTrace, emptyRun, type RunResult, type Sample, stageKey } from "@/lib/model/run-result";

/** Gathers a run's events. Each change makes new objects, so a view can skip what stayed the same. */
export class RunRecorder {
  readonly #result = emptyRun("running");

  constructor(program: Program) {
    for (const [id, steps] of program.modules.flatMap((module) => Object.entries(module.chains))) {
      this.#result.trace[Number(id)] = { counts: steps.map(() => 0), samples: [] };
    }
  }

  result(status: RunResult["status"]): RunResult {
    const { entries, notices, trace, checks, html } = this.#result;
    return {
      status,
      ...(html && { html }),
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
        return this.#explainAbsence(event.entry);
      case "html":
        this.#result.html = event.html;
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
      case "began":
        return this.#updateActivity(event.place, () => ({ hasBegun: true }));
      case "step":
        return this.#updateRecord(event.place, () => event.record);
      case "settled":
        this.#updateActivity(event.place, () => ({ settled: event.settling }));
        return this.#updateRecord(event.place, (record) => record && { ...record, value: event.value });
      case "passage":
        return this.#updateActivity(event.place, () => ({ passage: event.passage }));
      case "calls":
        // Each callback is first reported in the order of its slot.
        return this.#updateActivity(event.place, ({ callbacks = [] }) => ({
          callbacks: callbacks.toSpliced(event.slot, 1, event.log),
        }));
    }
  }

  #explainAbsence({ level, text }: ConsoleEntry): void {
    const name = level === "uncaught" && /^ReferenceError: (?:Can't find variable: )?(\w+)/.exec(text)?.[1];
    const reason = name && reasonForAbsence(name);
    if (reason) this.notify(`\`${name}\` is not defined. ${reason}`);
  }

  #updateActivity(place: StepPlace, update: (activity: Activity) => Activity): void {
    const key = place.stage === undefined ? place.step : stageKey(place.step, place.stage);
    this.#updateSample(place, ({ activity }) => {
      const before = activity?.[key] ?? {};
      return { activity: { ...activity, [key]: { ...before, ...update(before) } } };
    });
  }

  #updateRecord(place: StepPlace, update: (record?: StepRecord) => StepRecord | undefined): void {
    const { step, stage } = place;
    if (stage !== undefined) {
      const key = stageKey(step, stage);
      this.#updateSample(place, ({ stages }) => ({ stages: { ...stages, [key]: update(stages?.[key]) } }));
      return;
    }
    const chain = this.#updateSample(place, ({ steps }) => ({
      steps: { ...steps, [step]: update(steps[step]) },
    }));
    if (!chain) return;
    const ran = chain.samples.filter(({ steps }) => steps[step] && steps[step].outcome !== "skipped").length;
    chain.counts = chain.counts.map((count, index) => (index === step ? Math.max(count, ran) : count));
  }

  #updateSample(
    { chain: id, run }: StepPlace,
    update: (sample: Sample) => Partial<Sample>,
  ): ChainTrace | undefined {
    const chain = this.#result.trace[id];
    if (!chain) return undefined;
    const others = chain.samples.filter((sample) => sample.run !== run);
    // The one extra sample is the first later run that threw.
    if (others.length > SAMPLED_RUNS) return undefined;
    const sample = chain.samples.find((candidate) => candidate.run === run) ?? { run, steps: {} };
    const samples = [...others, { ...sample, ...update(sample) }].sort((a, b) => a.run - b.run);
    return (this.#result.trace[id] = { ...chain, samples });
  }
}
