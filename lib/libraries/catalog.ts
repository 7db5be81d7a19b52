export interface Library {
  /** The package, pinned in package.json. */
  name: string;
  /** Subpaths whose exports the main entry also has. */
  aliases?: string[];
}

/** What `import` can load. The build bundles each entry's code, types and licence. */
export const LIBRARIES: readonly Library[] = [
  { name: "zod", aliases: ["zod/v4"] },
  { name: "kysely" },
  { name: "rxjs", aliases: ["rxjs/operators"] },
  { name: "ts-pattern" },
  { name: "neverthrow" },
];

export const specifiersOf = ({ name, aliases = [] }: Library): string[] => [name, ...aliases];

export const libraryFor = (specifier: string): Library | undefined =>
  LIBRARIES.find((library) => specifiersOf(library).includes(specifier));

export function unavailableImportMessage(specifier: string): string {
  const offer = new Intl.ListFormat("en").format(LIBRARIES.map(({ name }) => name));
  return `"${specifier}" cannot be imported here. The libraries on offer are ${offer}.`;
}
