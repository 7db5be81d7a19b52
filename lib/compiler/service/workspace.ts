import type ts from "typescript";
import type { Checked } from "@/lib/compiler/project/project";
import type { Survey } from "@/lib/compiler/project/survey";
import type { Analysis, Offer } from "@/lib/model/analysis";
import type { Compiled } from "@/lib/model/protocol";
import type { PreparedChecks } from "@/lib/model/verdict";
import type { Completion } from "./assist";
import type { Pass } from "./make-runnable";

/** What a request needs beyond the declarations that the source uses. `run` needs no declarations. */
export type Need = "documentation" | "checks" | "imports" | "members" | "offers" | "run";

/** The files around the reader's text: the site's own libraries, or a project on their computer. */
export interface Workspace<Made = Compiled> {
  readonly service: ts.LanguageService;
  /** What `Make it run` does, if not what it does for a fragment. */
  readonly passes?: Pass[];
  prepare(survey: Survey, need?: Need): Promise<void>;
  open(survey: Survey): Checked;
  /** A checker that threw midway cannot be trusted. */
  reset(): void;
  /** A project is bundled, so its result is a promise. */
  compile(survey: Survey): Made;
  /** The notices and offers about the text's surroundings. */
  advise(survey: Survey, checked: Checked, analysis: Analysis): Partial<Analysis>;
  /** The names that the text uses and nothing declares. */
  undeclared?(survey: Survey): string[];
  /** The imports that supply some of those names. */
  importOffer?(survey: Survey): Offer | undefined;
  /** Completions for names that are not imported yet. */
  unimported?(survey: Survey, offset: number): Completion[];
  prepareChecks?(answer: Survey, checks: Survey): PreparedChecks;
}
