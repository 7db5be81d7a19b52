import type { Passage } from "@/lib/model/evidence";

/** A link or a stage, with what passed through it. */
export interface Lane {
  name: string;
  passage: Passage;
  /** It belongs to the selected link. */
  isCurrent: boolean;
}
