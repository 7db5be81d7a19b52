// Shared with the runtime, so it uses no built-in that the reader's code could have replaced.

const NAMED = 3;

/** A list whose items can be compared and printed by their places. */
export interface ListChange {
  before: number;
  after: number;
  isSame(before: number, after: number): boolean;
  show(side: "before" | "after", index: number): string;
}

/** "added 'kg'" or "removed 1, 2", when one run of items came or went and the rest stayed. */
export function summariseChange({ before, after, isSame, show }: ListChange): string | undefined {
  const shorter = before < after ? before : after;
  let start = 0;
  while (start < shorter && isSame(start, start)) start++;
  let end = 0;
  while (start + end < shorter && isSame(before - 1 - end, after - 1 - end)) end++;
  if (before === after || start + end < shorter) return undefined;

  const side = after > before ? "after" : "before";
  const count = after + before - 2 * shorter;
  let text = side === "after" ? "added " : "removed ";
  for (let at = 0; at < count && at < NAMED; at++) text += (at ? ", " : "") + show(side, start + at);
  return count > NAMED ? `${text} and ${count - NAMED} more` : text;
}
