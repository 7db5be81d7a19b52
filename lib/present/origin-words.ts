import type { Origin } from "@/lib/model/analysis";
import type { Brought } from "@/lib/model/chain";

const MOST_LINES = 4;

/** The rest of a sentence whose subject is the step. Code stands between backticks. */
export function broughtWords({ what, errors }: Brought): string {
  if (errors.length === 1)
    return `${what}, which causes error TS${errors[0].code} on line ${errors[0].line}.`;
  const lines = [...new Set(errors.map(({ line }) => String(line)))];
  const named = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), "others"] : lines;
  const where = `${lines.length > 1 ? "lines" : "line"} ${new Intl.ListFormat("en-GB").format(named)}`;
  return `${what}, which causes the errors on ${where}.`;
}

export const originWords = ({ step, what }: Origin): string => `\`${step}\` ${what}`;
