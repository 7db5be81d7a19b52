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
  /** What had to be guessed about its encoding. */
  note?: string;
  /** Absent when the file is not UTF-8, since a patch would not match its bytes. */
  patchBase?: PatchBase;
}

export interface PatchBase {
  /** Where the patch is to be applied: the top of the repository, if there is one. */
  folder: string;
  /** From that folder. */
  path: string;
  /** With the file's own line ends and byte-order mark. */
  text: string;
}

/** The config whose settings are in use. */
export interface ConfigInUse {
  /** From the folder in which the command was run. Absent when there is no config. */
  name?: string;
  /** Why these may be the wrong settings. */
  doubt?: string;
}

export type ProjectEvent =
  | { type: "progress"; files: number }
  | { type: "fault"; message: string }
  | {
      type: "loaded";
      opened: OpenedFile;
      options: Record<string, unknown>;
      versions: Record<string, string>;
      config?: ConfigInUse;
    };

/** The asset and the specifier of what runs a project's own modules in the sandbox. */
export const PROJECT_LOADER = "project-loader";
