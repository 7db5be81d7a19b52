// What the command and its compiler's thread say to each other.
import type { Activity } from "@/lib/compiler/service/remote";
import type { CompilerRequest, OpenedFile, ProjectEvent } from "@/lib/model/local-project";

export interface ThreadSettings {
  file: Omit<OpenedFile, "text">;
  /** The value of `--project`. */
  project?: string;
}

/** `load` reads the project from the disk, for the first time or again. */
export type ToThread = { type: "load" } | ({ type: "ask"; id: number } & CompilerRequest);

export type FromThread =
  /** The file and its config are sound, and the rest is being read. `settings` names the config. */
  | { type: "accepted"; settings: string }
  | { type: "refused"; configs: string[] }
  | { type: "event"; event: ProjectEvent }
  /** The paths that the load looked for, found or not. */
  | { type: "read"; files: string[]; uninstalled: string[] }
  | ({ type: "activity" } & Activity)
  | { type: "answer"; id: number; answer?: unknown; failure?: string };
