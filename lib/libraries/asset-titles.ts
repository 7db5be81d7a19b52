import { libraryNamed } from "./catalogue";

const TITLES: [RegExp, string][] = [
  [/^runtime/, "The sandbox"],
  [/^document/, "The in-memory DOM"],
  [/^web/, "The DOM's types"],
  [/^standard/, "The standard library's types"],
  [/^check-kit/, "The exercise's checks"],
];

/** What to call an asset when its download fails. */
export function titleOfAsset(name: string): string {
  const library = libraryNamed(name.replace(/(-locales)?\.(js|types\.json)$/, ""));
  const title = library ? `The library ${library.name}` : TITLES.find(([kind]) => kind.test(name))?.[1];
  return title ? `${title} (${name})` : `The file ${name}`;
}
