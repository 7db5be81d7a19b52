export interface Library {
  /** The package, pinned in package.json. Its lens, if it has one, is `lib/sandbox/lenses/<name>.ts`. */
  name: string;
  /** The sub-paths on offer. One that ends in `*` stands for each module of the package that fits. */
  paths?: string[];
  /** The names under which its docs import the whole library, and the clause that does so. */
  importedAs?: Record<string, "default" | "namespace">;
  /** Besides the library itself, the sub-paths whose exports Add import knows. */
  importsFrom?: string[];
  /** `document`: it works on a page. `web-types`: its types name `Request` and the like. A list means the latter, for those sub-paths. */
  needs?: "document" | "web-types" | string[];
  /** Set if the library's steps return a new object, so that dropping one earns a warning. */
  immutable?: {
    /** Steps call their callbacks at once, so a step may be there for its callback's effect alone. */
    runsCallbacks?: true;
    /** Methods that chain but are called for their effect. */
    except?: string[];
  };
}

/** What `import` can load. The build bundles each entry's code, types, lens and licence. */
export const LIBRARIES: readonly Library[] = [
  {
    name: "zod",
    paths: ["v4"],
    immutable: { except: ["register", "add", "remove", "clear", "apply"] },
  },
  { name: "kysely", immutable: { except: ["$call"] } },
  { name: "rxjs", paths: ["operators"], immutable: {} },
  { name: "ts-pattern", immutable: { runsCallbacks: true } },
  { name: "neverthrow", immutable: { runsCallbacks: true } },
  { name: "react", paths: ["jsx-runtime"], importedAs: { React: "default" }, needs: "web-types" },
];

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;

export const libraryNamed = (name: string | undefined): Library | undefined =>
  LIBRARIES.find((library) => library.name === name);

/** The form in which the catalogue lists a specifier: `dayjs/plugin/utc.js` is `dayjs/plugin/utc`. */
export const plainSpecifier = (specifier: string): string => specifier.replace(/(\/.+)\.js$/, "$1");

export const fitsPath = (pattern: string, path: string): boolean =>
  pattern.endsWith("*")
    ? path.startsWith(pattern.slice(0, -1)) && /^[^/]+$/.test(path.slice(pattern.length - 1))
    : pattern === path;

export function libraryFor(specifier: string): Library | undefined {
  const library = libraryNamed(PACKAGE_NAME.exec(specifier)?.[0]);
  const path = library && plainSpecifier(specifier).slice(library.name.length + 1);
  return !path || library?.paths?.some((pattern) => fitsPath(pattern, path)) ? library : undefined;
}

export function needsOf(specifier: string): "document" | "web-types" | undefined {
  const { name, needs } = libraryFor(specifier) ?? {};
  if (!Array.isArray(needs)) return needs;
  return needs.some((path) => specifier === `${name}/${path}`) ? "web-types" : undefined;
}

const listOf = (items: readonly string[]): string => new Intl.ListFormat("en").format(items);
const MOST_NAMED = 5;

/** One message for all the imports that are not on offer. */
export function unavailableImportsMessage(specifiers: string[]): string {
  const names = specifiers.slice(0, MOST_NAMED).map((specifier) => `\`${specifier}\``);
  if (specifiers.length > MOST_NAMED) names.push(`${specifiers.length - MOST_NAMED} more`);
  const isOne = specifiers.length === 1;
  const sentences = [
    `${listOf(names)} cannot be imported here. The code runs until it uses ${isOne ? "that module" : "one of them"}.`,
  ];
  const owners = new Set(specifiers.map((specifier) => libraryNamed(PACKAGE_NAME.exec(specifier)?.[0])));
  for (const { name, paths = [] } of [...owners].filter((owner) => owner !== undefined)) {
    const offer = listOf([name, ...paths.map((path) => `${name}/${path}`)]);
    sentences.push(`The library ${name} is on offer, but not that sub-path. You can import ${offer}.`);
  }
  if (owners.has(undefined) && specifiers.some((specifier) => !/^[./]/.test(specifier)))
    sentences.push(`The libraries on offer are ${listOf(LIBRARIES.map(({ name }) => name))}.`);
  return sentences.join(" ");
}
