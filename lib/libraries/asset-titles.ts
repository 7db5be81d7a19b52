import { libraryNamed } from "./catalogue";

/** What to call an asset when its download fails. */
export function titleOfAsset(name: string): string {
  const library = libraryNamed(name.replace(/(-locales)?\.(js|types\.json)$/, ""));
  if (library) return `The library ${library.name}`;
  return name.endsWith(".js") ? "The sandbox" : "The compiler";
}
