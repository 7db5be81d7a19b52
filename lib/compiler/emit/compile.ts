import { libraryFor, unavailableImportMessage } from "@/lib/model/libraries";
import { MAIN_MODULE, type Program } from "@/lib/model/protocol";
import { emit } from "./emit";
import type { Problem } from "@/lib/model/analysis";

/** A program to run, or why there is none. Type errors are no reason. */
export type Compiled = { program: Program } | { refusal: string } | { syntaxError: Problem };

export const libraryNameOf = (specifier: string): string => libraryFor(specifier)?.name ?? specifier;

export function compile(text: string, traced = true): Compiled {
  const { module, imports, syntaxError } = emit(MAIN_MODULE, text, libraryNameOf, traced);
  if (syntaxError) return { syntaxError };
  const unavailable = imports.find((specifier) => !libraryFor(specifier));
  if (unavailable !== undefined) return { refusal: unavailableImportMessage(unavailable) };
  return { program: { modules: [module], libraries: [...new Set(imports.map(libraryNameOf))] } };
}
