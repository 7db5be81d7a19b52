// What `chainlens open` tells its page. scripts/server/project/ writes these.
import type { Language } from "./source";

/** All that the compiler read while it loaded the file. Replaying it gives the same program in the browser. */
export interface ProjectSnapshot {
  revision: number;
  file: string;
  /** Where the config is. */
  folder: string;
  roots: string[];
  options: Record<string, unknown>;
  defaultLib: string;
  isCaseSensitive: boolean;
  /** `null` for a file that is as it was in the revision that the page said it had. */
  texts: Record<string, string | null>;
  /** Paths that were found to exist, some of them through links. */
  files: string[];
  directories: Record<string, string[]>;
  realPaths: Record<string, string>;
  /** Packages that a package.json lists and that are not installed. */
  uninstalled: string[];
}

export interface OpenedFile {
  path: string;
  /** From the folder in which the command was run. */
  name: string;
  text: string;
  language: Language;
  line?: number;
}

export type ProjectEvent =
  | { type: "progress"; files: number }
  | { type: "fault"; message: string }
  | {
      type: "loaded";
      opened: OpenedFile;
      options: Record<string, unknown>;
      versions: Record<string, string>;
    };

/** The asset and the specifier of what runs a project's own modules in the sandbox. */
export const PROJECT_LOADER = "project-loader";
