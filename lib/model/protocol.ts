import type { CallLog, ItemFlow, Passage, Position, Settling } from "./evidence";
import type { Snapshot } from "./snapshot";

export const MAIN_MODULE = "main.ts";

/** Stands for a module's address until the sandbox has made one. */
export const modulePlaceholder = (name: string): string => `chainlens-module:${name}`;

/** The asset that gives a run its in-memory document. It is loaded as a library is. */
export const DOCUMENT_ASSET = "document";

export interface Import {
  specifier: string;
  /** The asset that holds it. Absent for a module of the program, and for one that is not on offer. */
  library?: string;
  /** The exports that it must have, each with the line that asks for it. */
  names: [name: string, line: number][];
}

export interface Module {
  name: string;
  code: string;
  imports: Import[];
  /** `code` is then a function of `exports`, `require` and `module`, to be evaluated in sloppy mode. */
  isScript?: boolean;
  /** A decoded source map: for each line of `code`, its `[column, source, line, column]` segments. */
  mappings: readonly (readonly (readonly number[])[])[];
  /** The steps of each traced chain, by id, as an error message would quote them. */
  chains: Record<number, string[]>;
}

export interface Program {
  /** The first is the reader's, and the last is the entry. None imports itself, even through others. */
  modules: Module[];
  libraries: string[];
  /** The code of those among them that the site does not ship. */
  bundles?: Record<string, string | undefined>;
  /** The specifier of the library that holds an exercise's behaviour checks. */
  checkKit?: string;
}

/** A program to run, or why there is none. Type errors are no reason. */
export type Compiled = { program: Program } | { refusal: string } | { syntaxError: SyntaxFault };

export interface SyntaxFault {
  message: string;
  line: number;
}

export const syntaxErrorEntry = ({ message, line }: SyntaxFault): ConsoleEntry => ({
  level: "uncaught",
  text: `SyntaxError: ${message}\n    at ${MAIN_MODULE}:${line}`,
  line,
});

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
  position?: Position;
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
  /** The object itself, where `value` is what a lens made of it. */
  raw?: Snapshot;
  identity?: "same" | "other" | "primitive";
  /** Equal for one object throughout a run of the program. */
  objectId?: number;
  /** The object's class, then its base classes. */
  lineage?: string[];
  mutation?: Mutation;
  /** The size of an array, Set, Map or selection. */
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
  | { type: "limit"; limit: "consoleEntries" | "consoleEntryLength" | "htmlLength" }
  | { type: "began"; place: StepPlace }
  | { type: "step"; place: StepPlace; record: StepRecord }
  | { type: "settled"; place: StepPlace; value: Snapshot; settling: Settling }
  | { type: "calls"; place: StepPlace; slot: number; log: CallLog }
  | { type: "passage"; place: StepPlace; passage: Passage }
  | { type: "counts"; chain: number; counts: number[] }
  | { type: "check"; index: number; failure?: string }
  | { type: "unparsed"; message: string }
  | { type: "html"; html: string }
  | { type: "done"; stalled: boolean };

/** The events of a list arrive together, so that a stop cannot fall between them. */
export type Post = (event: RunEvent | RunEvent[]) => void;

/** The index of the `check` event that says that the answer's top-level code has ended. No exercise has this many checks. */
export const CHECKS_BEGAN = 999;
