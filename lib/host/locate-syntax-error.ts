import { parse } from "acorn";
import type { Module } from "@/lib/model/protocol";
import { originalPlace } from "@/lib/model/source-map";

/** The line of an error that TypeScript's parser lets through and an engine does not, such as a misplaced `await`. */
export function locateSyntaxError(module: Module): number | undefined {
  try {
    parse(module.code, { ecmaVersion: "latest", sourceType: module.isScript ? "script" : "module" });
    return undefined;
  } catch (error) {
    const { line, column } = (error as { loc?: { line: number; column: number } }).loc ?? {};
    return line && originalPlace(module, line, (column ?? 0) + 1)?.line;
  }
}
