// Shared with the runtime, so it uses no built-in that the reader's code could have replaced.

const NAMED = 3;

/** A list whose items can be compared and printed by their places. */
export interface ListChange {
  before: number;
  after: number;
  /** The index at which the method added or removed items, if it says. */
  at?: number;
  isSame(before: number, after: number): boolean;
  show(side: "before" | "after", index: number): string;
}

/** "added 'kg'" or "removed 1, 2", when one run of items came or went and the rest stayed. */
export function summariseChange({ before, after, at, isSame, show }: ListChange): string | undefined {
  const shorter = before < after ? before : after;
  // Beside equal items, the run could start anywhere from `first` to `last`.
  let last = 0;
  while (last < shorter && isSame(last, last)) last++;
  let first = shorter;
  while (first > 0 && isSame(first - 1 + before - shorter, first - 1 + after - shorter)) first--;
  if (before === after || first > last) return undefined;
  if (at !== undefined && at >= first && at <= last) first = last = at;

  const side = after > before ? "after" : "before";
  const count = after + before - 2 * shorter;
  function wordsFrom(start: number): string {
    let text = side === "after" ? "added " : "removed ";
    for (let named = 0; named < count && named < NAMED; named++)
      text += (named ? ", " : "") + show(side, start + named);
    return count > NAMED ? `${text} and ${count - NAMED} more` : text;
  }
  if (first < last && count > NAMED) return undefined;
  const words = wordsFrom(first);
  // Each later start gives the same items in another order.
  for (let start = first + 1; start <= last && start < first + count; start++)
    if (wordsFrom(start) !== words) return undefined;
  return words;
}
