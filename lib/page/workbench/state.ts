import type { StoreApi } from "zustand/vanilla";
import type { Chain } from "@/lib/model/chain";
import type { Analysis, Problem } from "@/lib/model/analysis";
import type { Verdict } from "@/lib/model/verdict";
import type { PrebuiltCode } from "@/lib/model/lesson";
import type { ConfigInUse, PatchBase } from "@/lib/model/local-project";
import type { RunResult } from "@/lib/model/run-result";
import type { Span } from "@/lib/model/text";
import type { Settings, Source } from "@/lib/model/source";
import type { Shared } from "@/lib/page/share/model";
import { haveSameSettings } from "@/lib/page/share/saved-settings";

/** What the workbench has open. */
export interface Doc {
  /** Also the id of its draft. */
  id: string;
  title: string;
  /** What Reset goes back to. */
  original: string;
  /** What it was opened with. Absent for a lesson, which is always strict TypeScript. */
  settings?: Settings;
  /** What the build worked out about the original. */
  prebuilt?: PrebuiltCode;
  /** The chain to scroll to when it opens unedited. */
  focus?: Span;
  /** Where the cursor starts, which selects a link. */
  cursor?: number;
  /** The lesson asks what it does, so the build's run is held back until the reader has answered. */
  awaitsPrediction?: boolean;
  /** The original is a file on disk. */
  isFile?: boolean;
  /** For a file: what a patch is made against. */
  patchBase?: PatchBase;
  /** For a file: where its settings come from. */
  config?: ConfigInUse;
  exercise?: { slug: string; checks: string };
  /** Edits are not saved. */
  isScratch?: boolean;
}

export interface Notice {
  message: string;
  /** `info` reports something that the reader did, and `offer` proposes a change. The others are faults and limits. */
  tone?: "info" | "offer";
  /** Something failed to download. */
  isDownload?: boolean;
  /** It stays until the code that showed it takes it away. */
  isLasting?: boolean;
  action?: { label: string; perform(): void };
}

/** Every result carries the text that it is about, so that an old one is never taken for current. */
export interface About<Result> {
  text: string;
  result: Result;
}

export type View = "lesson" | "code" | "results";

export interface WorkbenchState {
  doc: Doc;
  /** Goes up with each document opened, even the same one again. */
  openings: number;
  text: string;
  /** Absent when the document has none. */
  settings?: Settings;
  editor: "unwanted" | "loading" | "ready";
  hasEditorTools?: boolean;
  analysis?: About<Analysis>;
  /**
   * Arrives before the whole text's analysis. `fresh` is the chains around an edit, and `all` is the last
   * list with those put in. If `hasSameIds`, the ids in `all` match those in a run of the new text.
   * `problems` has fresh errors for the edited statement, and the last ones for the rest.
   */
  preview?: About<{ fresh: Chain[]; all: Chain[]; hasSameIds: boolean; problems: Problem[] }>;
  /** A chain too short to be listed, while the cursor is in it. */
  cursorChain?: About<Chain>;
  run?: About<RunResult>;
  verdict?: About<Verdict>;
  /** From Check until the cursor moves, the inspector stays on the verdict and does not scroll to the selected link. */
  isOnVerdict?: boolean;
  isAnalysing: boolean;
  isRunning: boolean;
  isJudging: boolean;
  /** Set while packages are being loaded. */
  packageProgress?: string;
  isSupplying?: boolean;
  checks: number;
  runs: number;
  /** Absent until the reader has put it somewhere. */
  cursor?: number;
  /** The lines that a lesson's figure is about, such as "3-9, 12". */
  figureLines?: string;
  /** Goes up when the editor should take the focus. */
  focusRequests: number;
  notices: Notice[];
  /** By label. They stay away until another document is opened. */
  dismissedOffers: string[];
  /** Which pane a narrow screen shows. On any screen, `lesson` means that the reader has not turned to the code. */
  view: View;
  /** Which tab the output pane shows. */
  output: "console" | "problems" | "html";
  announcement: string;
}

export type WorkbenchStore = StoreApi<WorkbenchState>;
export type ReadonlyStore = Omit<WorkbenchStore, "setState">;

export const current = <Result>(
  state: WorkbenchState,
  about: About<Result> | undefined,
): Result | undefined => (about?.text === state.text ? about.result : undefined);

export const sourceOf = ({ text, settings }: Pick<WorkbenchState, "text" | "settings">): Source =>
  settings ? { ...settings, text } : text;

export const isEdited = ({ doc, text, settings }: WorkbenchState): boolean =>
  text !== doc.original || !haveSameSettings(settings, doc.settings);

/** An analysis of the same text is still out of date while new settings are being checked. */
export const settledAnalysis = (state: WorkbenchState): Analysis | undefined =>
  state.isAnalysing ? undefined : current(state, state.analysis);

const NO_PROBLEMS: Problem[] = [];

/** The newest errors that are known. */
export const problemsOf = (state: WorkbenchState): Problem[] =>
  (current(state, state.analysis) ?? state.preview?.result ?? state.analysis?.result)?.problems ??
  NO_PROBLEMS;

export function phaseOf(state: WorkbenchState): "loading" | "busy" | "ready" {
  if (state.editor !== "ready" || !state.hasEditorTools) return "loading";
  const isBusy =
    state.isAnalysing ||
    state.isRunning ||
    state.isJudging ||
    !!state.packageProgress ||
    state.isSupplying ||
    !current(state, state.analysis);
  return isBusy ? "busy" : "ready";
}

/** Whether to hide results that would give away the answer to the lesson's question. */
export const isConcealed = ({ doc, text, run }: WorkbenchState): boolean =>
  !!doc.awaitsPrediction && text === doc.original && !run;

/** Whether the editor only shows the code of a lesson's figure, which has the results itself. */
export const isBesideFigure = ({ doc, text, view }: WorkbenchState): boolean =>
  view === "lesson" && !doc.exercise && text === doc.original;

export const focusOf = ({ doc, text }: WorkbenchState): Span | undefined =>
  text === doc.original ? doc.focus : undefined;

/** A document as it opens. If the text is the original, it starts with the build's analysis and run. */
export function openedState(
  doc: Doc,
  text: string,
): Pick<WorkbenchState, "doc" | "text" | "analysis" | "run"> {
  const prebuilt = text === doc.original ? doc.prebuilt : undefined;
  return {
    doc,
    text,
    analysis: prebuilt && { text, result: prebuilt.analysis },
    run: prebuilt?.run && !doc.awaitsPrediction ? { text, result: prebuilt.run } : undefined,
  };
}

/** Only after a check that is done does an empty list mean that there is nothing to list. */
export const checkStateOf = ({ analysis }: WorkbenchState): "waiting" | "failed" | "done" =>
  !analysis ? "waiting" : analysis.result.isUnchecked ? "failed" : "done";

/** What a link to this text carries. Loaded packages go with their versions. */
export const sharedOf = ({ text, settings, cursor, analysis }: WorkbenchState): Shared => ({
  ...settings,
  packages: { ...settings?.packages, ...analysis?.result.packages },
  code: text,
  at: cursor,
});
