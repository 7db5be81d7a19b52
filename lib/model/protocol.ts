import type { Problem } from "./analysis";
import type { CallLog, ItemFlow, Moment, Passage } from "./evidence";
import type { Snapshot } from "./snapshot";

export const MAIN_MODULE = "main.ts";

/** Stands for a module's address until the sandbox has made one. */
export const modulePlaceholder = (name: string): string => `chainlens-module:${name}`;

export interface Module {
  name: string;
  code: string;
  /** A decoded source map: for each line of `code`, its `[column, source, line, column]` segments. */
  mappings: readonly (readonly (readonly number[])[])[];
  /** The steps of each traced chain, by id, as an error message would quote them. */
  chains: Record<number, string[]>;
}

export interface Program {
  /** Each may import those before it. The last is the entry. */
  modules: Module[];
  libraries: string[];
  /** The library that holds an exercise's behaviour checks. */
  checkKit?: string;
}

/** A program to run, or why there is none. Type errors are no reason. */
export type Compiled = { program: Program } | { refusal: string } | { syntaxError: Problem };

export interface RunRequest {
  program: Program;
  libraries: { name: string; code: string }[];
}

/** How many runs of each chain are looked at. Later ones are only counted. */
export const SAMPLED_RUNS = 100;

export type ConsoleLevel = "log" | "warn" | "error" | "uncaught";

export interface ConsoleEntry {
  level: ConsoleLevel;
  text: string;
  line?: number;
  /** The objects among what was printed, to be opened. */
  values?: Snapshot[];
}

export interface Change {
  /** Where in the receiver; empty for the receiver as a whole. */
  path: string;
  before: string;
  after: string;
  /** For a collection, in place of the two: "added 'kg'", "reordered". */
  summary?: string;
}

export interface Mutation {
  /** `unknown`: no change was found, but part of the receiver could not be looked at. */
  verdict: "changed" | "unchanged" | "unknown";
  changes: Change[];
  /** The receiver is an iterator, whose state cannot be read. What passed through it says more. */
  isIterator?: boolean;
}

/** What one step did in one run of its chain. */
export interface StepRecord {
  outcome: "returned" | "threw" | "skipped";
  /** The result or the error. */
  value?: Snapshot;
  identity?: "same" | "other" | "primitive";
  /** Equal for one object throughout a run of the program. */
  objectId?: number;
  /** The object's class, then its base classes. */
  lineage?: string[];
  mutation?: Mutation;
  /** The size of an array, Set or Map. */
  count?: number;
  flow?: ItemFlow;
}

export interface StepPlace {
  chain: number;
  /** Which run of the chain, from 1. */
  run: number;
  /** 0 is the head. */
  step: number;
  /** Inside a `pipe`: the stage's place among the arguments. */
  stage?: number;
}

export type RunEvent =
  | { type: "started" }
  | { type: "failed-to-start" }
  | { type: "console"; entry: ConsoleEntry }
  | { type: "reprinted"; index: number; text: string }
  | { type: "limit"; limit: "consoleEntries" | "consoleEntryLength" }
  | { type: "step"; place: StepPlace; record: StepRecord }
  | { type: "settled"; place: StepPlace; value: Snapshot; moment: Moment; rejected: boolean }
  | { type: "calls"; place: StepPlace; slot: number; log: CallLog }
  | { type: "passage"; place: StepPlace; passage: Passage }
  | { type: "counts"; chain: number; counts: number[] }
  | { type: "check"; index: number; failure?: string }
  | { type: "done"; stalled: boolean };

export type Post = (event: RunEvent) => void;
