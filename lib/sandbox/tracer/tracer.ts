import { type Module, type Post, SAMPLED_RUNS } from "@/lib/model/protocol";
import { append, now, sameValue } from "@/lib/sandbox/values/builtins";
import { ChainRun } from "./chain-run";
import { registerPrivateFields } from "@/lib/sandbox/values/contents";
import { noteOpened } from "@/lib/sandbox/evidence/collection-iterators";
import { BATCH_MS, Outbox } from "@/lib/sandbox/evidence/outbox";
import { look } from "@/lib/sandbox/values/look";
import { countRounds } from "@/lib/sandbox/values/turns";
import { failOnMissing, rejectMissing } from "@/lib/sandbox/modules/missing-modules";
import { ProjectModules } from "@/lib/sandbox/modules/project-modules";
import { requoteError } from "./requote-error";
import { Sampler, type TracedChain } from "./sampler";
import { mendStack } from "@/lib/sandbox/errors/stacks";

type Runs = (ChainRun | undefined)[];

/** Past this many recorded steps, only the first run of each chain is looked at. */
const STEP_BUDGET = 10_000;
const TICKS_BETWEEN_CLOCK_READS = 256;

/** Reads a quoted step such as `?.map(...)`. */
function callIn(quoted: string): TracedChain["calls"][number] {
  return quoted.endsWith("(...)") ? { name: /^\??\.(.+)\(/.exec(quoted)?.[1] } : undefined;
}

/** The global that instrumented code talks to. */
export class Tracer {
  readonly privateFields = registerPrivateFields;
  readonly opened = noteOpened;
  readonly countRounds = countRounds;
  readonly missing = failOnMissing;
  readonly missingImport = rejectMissing;
  readonly project: ProjectModules;
  readonly #chains: TracedChain[] = [];
  readonly #started: TracedChain[] = [];
  readonly #outbox: Outbox;
  #stepsSampled = 0;
  #ticks = 0;
  #reportedAt = now();
  #topLevelRuns = (): Runs => [];
  #lastThrow: { value: unknown; line: number } | undefined;

  constructor(
    chains: Module["chains"],
    post: Post,
    readonly namespaces: Pick<Map<string, Record<string, unknown>>, "get">,
  ) {
    this.project = new ProjectModules(namespaces);
    this.#outbox = new Outbox(post);
    for (const [id, quotedSteps] of Object.entries(chains)) {
      this.#chains[+id] = {
        id: +id,
        quotedSteps,
        calls: quotedSteps.map(callIn),
        isListed: false,
        counts: quotedSteps.map(() => 0),
        hasBusyHead: !/^[\w$]+$/.test(quotedSteps[0]),
        runs: 0,
        runsSent: 0,
        hasThrown: false,
      };
    }
  }

  begin(id: number, isListed: boolean): ChainRun {
    const chain = this.#chains[id];
    const run = ++chain.runs;
    if (run === 1) {
      chain.isListed = isListed;
      append(this.#started, chain);
    }
    if (run === 1 || (run <= SAMPLED_RUNS && this.#stepsSampled < STEP_BUDGET)) {
      this.#stepsSampled += chain.counts.length;
      const sampler = new Sampler(this.#outbox, chain, run);
      if (chain.hasBusyHead) sampler.began(0);
      return new ChainRun(chain, run, sampler);
    }
    this.tick();
    return new ChainRun(chain, run, undefined);
  }

  /** Called in each turn of a loop. A busy program lets no timer fire, so reports go out from here in case it is stopped. */
  tick(): void {
    if (++this.#ticks % TICKS_BETWEEN_CLOCK_READS === 0 && now() - this.#reportedAt > BATCH_MS)
      this.#report();
  }

  /** An error is leaving the block in which these runs, outermost first, may be in progress. */
  threw(error: unknown, runs: Runs): unknown {
    try {
      requoteError(error, runs);
      mendStack(error);
      for (let depth = 0; depth < runs.length; depth++) {
        const run = runs[depth];
        if (run?.state === "running") this.#pin(error, run);
        if (run) run.state = "over";
      }
    } catch {
      // The stack is nearly full. The program's own error still has to come out.
    }
    return error;
  }

  throwing(value: unknown, line: number): unknown {
    this.#lastThrow = { value, line };
    mendStack(value);
    return value;
  }

  topLevel(runs: () => Runs): void {
    this.#topLevelRuns = runs;
  }

  threwAtTopLevel(error: unknown): void {
    this.threw(error, this.#topLevelRuns());
  }

  /** For thrown values that carry no stack. */
  lineOfThrow(value: unknown): number | undefined {
    return this.#lastThrow && sameValue(this.#lastThrow.value, value) ? this.#lastThrow.line : undefined;
  }

  /** Sends all that is still held back. */
  finish(): void {
    this.#outbox.flush();
    for (let index = 0; index < this.#started.length; index++) this.#sendCounts(this.#started[index]);
  }

  #pin(error: unknown, { chain, step, number, sampler }: ChainRun): void {
    chain.counts[step]++;
    // The first run that throws is worth a record, even long after sampling has ended.
    const witness = sampler ?? (chain.hasThrown ? undefined : new Sampler(this.#outbox, chain, number));
    chain.hasThrown = true;
    witness?.threw(step, error);
  }

  #report(): void {
    this.#outbox.flush();
    look(() => {
      for (let index = 0; index < this.#started.length; index++) {
        const chain = this.#started[index];
        if (chain.runs !== chain.runsSent) this.#sendCounts(chain);
      }
    });
    this.#ticks = 0;
    this.#reportedAt = now();
  }

  #sendCounts(chain: TracedChain): void {
    chain.runsSent = chain.runs;
    this.#outbox.post({ type: "counts", chain: chain.id, counts: chain.counts });
  }
}
