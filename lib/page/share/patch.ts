import { diffArrays, formatPatch, structuredPatch } from "diff";
import type { PatchBase } from "@/lib/model/local-project";
import { normaliseSource } from "@/lib/model/text";

/** Each with its line end. */
const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];

/** The editor's text as it would be on disk: a line keeps its own end, and a new one gets the file's usual end. */
function inFormOf(file: string, edited: string): string {
  const mark = file.startsWith("\uFEFF") ? "\uFEFF" : "";
  const lines = linesOf(file.slice(mark.length));
  const usualEnd =
    lines.filter((line) => line.endsWith("\r\n")).length * 2 >= Math.max(1, lines.length) ? "\r\n" : "\n";
  let at = 0;
  const parts = diffArrays(lines.map(normaliseSource), linesOf(edited)).flatMap(
    ({ added, removed, value }) => {
      if (added) return value.map((line) => line.replace("\n", usualEnd));
      at += value.length;
      return removed ? [] : lines.slice(at - value.length, at);
    },
  );
  return mark + parts.join("");
}

/** A patch for `git apply` that turns the file into the editor's text. */
export const patchFor = ({ path, text }: PatchBase, edited: string): string =>
  formatPatch({
    ...structuredPatch(`a/${path}`, `b/${path}`, text, inFormOf(text, edited), undefined, undefined, {
      context: 3,
    }),
    isGit: true,
  });
