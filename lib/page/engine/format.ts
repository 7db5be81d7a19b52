// Babel parses TypeScript too, at a third of the size of Prettier's `typescript` plugin.
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { formatWithCursor } from "prettier/standalone";
import type { Language } from "@/lib/model/source";
import { messageOf } from "@/lib/model/text";
import type { Formatted } from "./engine";

export async function format(text: string, language: Language, cursor?: number): Promise<Formatted> {
  try {
    const { formatted, cursorOffset } = await formatWithCursor(text, {
      parser: language === "js" ? "babel" : "babel-ts",
      // The extension decides whether `<T,>() => {}` keeps its comma.
      filepath: `main.${language}`,
      plugins: [babel, estree],
      cursorOffset: cursor === undefined ? -1 : Math.min(cursor, text.length),
    });
    return { text: formatted, cursor: cursorOffset < 0 ? undefined : cursorOffset };
  } catch (error) {
    const [firstLine] = messageOf(error).split("\n");
    const [, cause, line] = /^(.*?)\.? \((\d+):\d+\)$/.exec(firstLine) ?? [];
    return {
      refusal: line ? `line ${line} has a syntax error: ${cause}` : `Prettier failed on it: ${firstLine}`,
    };
  }
}
