import { abbreviate, firstDifference } from "@/lib/model/text";

const LENGTH = 80;
/** How much of a line is shown before the place where it differs. */
const LEAD = 24;

export const firstLineOf = (text: string): string =>
  abbreviate(text.trimStart().split("\n", 1)[0], LENGTH) || "(empty)";

/** Where a draft differs from the most similar one that starts with the same line, if there is one. */
export function distinctLineOf(text: string, all: string[]): string | undefined {
  const first = firstLineOf(text);
  const alike = all.filter((other) => other !== text && firstLineOf(other) === first);
  if (alike.length === 0) return undefined;
  const differsAt = Math.max(...alike.map((other) => firstDifference(text, other)));
  // A text that goes on where the other ends differs in its next line.
  const at = differsAt + Math.max(0, text.slice(differsAt).search(/\S/));
  const before = text.slice(0, at).split("\n");
  const lead = before[before.length - 1].trimStart();
  const line = (lead.length > LEAD ? `…${lead.slice(-LEAD)}` : lead) + text.slice(at).split("\n", 1)[0];
  return `line ${before.length}: ${abbreviate(line, LENGTH) || "(empty)"}`;
}
