import type { Chain, Query } from "./chain";
import type { PackageRequest } from "./packages";
import type { Pitfall } from "./pitfall";
import type { Language } from "./source";
import type { CodeChange, Span, TextEdit } from "./text";

/** The head, link or stage at which the type that an error is about first appears. The span is that step's own. */
export interface Origin extends Span {
  line: number;
  /** The step's name, such as `.catch(…)`. */
  step: string;
  /** Such as "brought in `void`", with code between backticks. */
  what: string;
}

export interface Problem extends Span {
  code: number;
  line: number;
  message: string;
  fix?: CodeChange;
  origin?: Origin;
}

/** The first use of a name that JavaScript does not declare. */
export interface UndeclaredName {
  start: number;
  line: number;
  message: string;
}

/** A notice with one button, which changes the language, loads packages or edits the text. */
export type Offer = { message: string; label: string } & (
  | { language: Language }
  | { requests: PackageRequest[] }
  | {
      edits: TextEdit[];
      /** Where the editor offers it as a quick fix too. */
      places: Span[];
    }
);

export interface Analysis {
  /** The check was refused or failed, so its empty lists say nothing about the text. */
  isUnchecked?: true;
  chains: Chain[];
  /** With those too short to be listed, which also take up ids. */
  chainCount: number;
  problems: Problem[];
  pitfalls: Pitfall[];
  /** Without those that Add import names. */
  undeclared?: UndeclaredName[];
  queries: Query[];
  /** Limits that the code passes, imports that are not on offer, and options that are ignored. */
  notices: string[];
  offers: Offer[];
  /** The versions of the loaded packages that the text uses, for a share link. */
  packages?: Record<string, string>;
  /** The ids of the chains that a run cannot reach, and for which `Make it run` can add something. */
  blocked?: number[];
  /** Set when the text was read as another language than was asked for, because it parses only as that one. */
  language?: Language;
}

export const importOfferOf = (analysis: Analysis | undefined): Offer | undefined =>
  analysis?.offers.find(({ label }) => label === "Add import");

/** For a text that could not be checked. */
export const emptyAnalysis = (...notices: string[]): Analysis => ({
  isUnchecked: true,
  chains: [],
  chainCount: 0,
  problems: [],
  pitfalls: [],
  queries: [],
  notices,
  offers: [],
});

/** Fetches one of the files that the build prepares, such as `zod.js` or `zod.types.json`. */
export type LoadAsset = (name: string) => Promise<string>;

/** The names that code may use without declaring them, fetched when it first uses one that is not standard. */
export interface NameIndex {
  /** Globals that the DOM's types declare. */
  web: string[];
  /** By specifier. Functions stand apart, because a name that is only read from is not one of them. */
  exports: Record<string, { functions: string[]; others: string[] }>;
}

export interface CheckedStatement extends Span {
  problems: Problem[];
}

/** The part of an analysis that is about the place of an edit. */
export interface Preview extends Pick<Analysis, "chains" | "chainCount"> {
  statement?: CheckedStatement;
}
