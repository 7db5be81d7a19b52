// What `chainlens open` and its page say to each other.
import type { Language } from "./source";

/** A call of one of the compiler's methods. */
export interface CompilerRequest {
  name: string;
  args: unknown[];
}

export interface CompilerReply {
  answer?: unknown;
  /** The message of what the compiler threw. */
  failure?: string;
  /** Why the compiler was replaced before it answered. */
  restart?: string;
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
