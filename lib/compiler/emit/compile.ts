import { libraryFor, unavailableImportMessage } from "@/lib/model/libraries";
import { MAIN_MODULE, type Compiled } from "@/lib/model/protocol";
import { emit } from "./emit";

export const libraryNameOf = (specifier: string): string => libraryFor(specifier)?.name ?? specifier;

export function compile(text: string, traced = true): Compiled {
  const { module, imports, syntaxError } = emit(MAIN_MODULE, text, libraryNameOf, traced);
  if (syntaxError) return { syntaxError };
  const unavailable = imports.find((specifier) => !libraryFor(specifier));
  if (unavailable !== undefined) return { refusal: unavailableImportMessage(unavailable) };
  return { program: { modules: [module], libraries: [...new Set(imports.map(libraryNameOf))] } };
}
