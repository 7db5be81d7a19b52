import type { ConsoleEntry } from "@/lib/model/protocol";
import { TRACER } from "@/lib/model/tracer-names";
import { ENGINE_WORDINGS } from "./engine-wordings";

export type Printed = Pick<ConsoleEntry, "level" | "text" | "line">;

/** `stack` and `wording` are the two ways in which an engine may differ. */
export type Likeness = "same" | "stack" | "wording" | "different";

const FRAME = String.raw`\n +at (?:.* \()?main\.ts:(\d+):\d+\)?`;
const STACK = new RegExp(String.raw`${FRAME}(?:${FRAME}|\n +\.\.\. .* \.\.\.)*`, "g");

/** The output as the console shows it, where a plain entry has no link to its line. */
export const transcriptOf = (entries: Printed[]): string =>
  entries
    .map(({ level, text, line }) => `[${level}${level !== "log" && line ? ` ${line}` : ""}] ${text}`)
    .join("\n");

const withFirstLinesOnly = (text: string): string => text.replace(STACK, "\n    at line $1");

function withOneWording(text: string): string {
  let result = text;
  for (const [meaning, wordings] of Object.entries(ENGINE_WORDINGS))
    for (const wording of wordings) result = result.replace(new RegExp(wording, "g"), `«${meaning}»`);
  // The console picks a string's quotes by those that it holds.
  return result.replace(/["'`]((?:\w*Error: )?«.*?»)["'`]/g, "'$1'");
}

export function compareOutput(built: Printed[], found: Printed[]): Likeness {
  const texts = [built, found].map(transcriptOf);
  const agree = (plain: (text: string) => string): boolean => plain(texts[0]) === plain(texts[1]);
  if (agree(String)) return "same";
  if (texts[1].includes(TRACER)) return "different";
  if (agree(withFirstLinesOnly)) return "stack";
  return agree((text) => withOneWording(withFirstLinesOnly(text))) ? "wording" : "different";
}
