import type { Chain, Query } from "./chain";
import type { Pitfall } from "./pitfall";
import type { Span } from "./text";

export interface Problem extends Span {
  code: number;
  line: number;
  message: string;
}

export interface Analysis {
  chains: Chain[];
  problems: Problem[];
  pitfalls: Pitfall[];
  queries: Query[];
  /** Limits that the code passes, and imports that are not on offer. */
  notices: string[];
}

export const emptyAnalysis = (...notices: string[]): Analysis => ({
  chains: [],
  problems: [],
  pitfalls: [],
  queries: [],
  notices,
});

/** Fetches one of the files that the build prepares, such as `zod.js` or `zod.types.json`. */
export type LoadAsset = (name: string) => Promise<string>;
