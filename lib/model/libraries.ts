export interface Library {
  /** The package, pinned in package.json. */
  name: string;
  /** Subpaths whose exports the main entry also has. */
  aliases?: string[];
  /** Set if the library's steps return a new object, so that dropping one earns a warning. */
  immutable?: {
    /** Steps call their callbacks at once, so a step may be there for its callback's effect alone. */
    runsCallbacks?: true;
    /** Methods that chain but are called for their effect. */
    except?: string[];
  };
}

/** What `import` can load. The build bundles each entry's code, types and licence. */
export const LIBRARIES: readonly Library[] = [
  {
    name: "zod",
    aliases: ["zod/v4"],
    immutable: { except: ["register", "add", "remove", "clear", "apply"] },
  },
  { name: "kysely", immutable: { except: ["$call"] } },
  { name: "rxjs", aliases: ["rxjs/operators"], immutable: {} },
  { name: "ts-pattern", immutable: { runsCallbacks: true } },
  { name: "neverthrow", immutable: { runsCallbacks: true } },
];

export const specifiersOf = ({ name, aliases = [] }: Library): string[] => [name, ...aliases];

export const libraryFor = (specifier: string): Library | undefined =>
  LIBRARIES.find((library) => specifiersOf(library).includes(specifier));

export function unavailableImportMessage(specifier: string): string {
  const offer = new Intl.ListFormat("en").format(LIBRARIES.map(({ name }) => name));
  return `"${specifier}" cannot be imported here. The libraries on offer are ${offer}.`;
}
