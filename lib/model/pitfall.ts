import type { CodeChange, Span } from "./text";

export interface Pitfall extends Span {
  rule: string;
  line: number;
  /** What goes wrong in this code. Names stand between backticks. */
  message: string;
  /** The slug of the lesson that explains it. */
  lesson: string;
  fix?: CodeChange;
}
