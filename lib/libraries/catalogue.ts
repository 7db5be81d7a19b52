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
  /** Another package that is served by the same copy, with the same sub-paths. */
  alias?: string;
  /** The package that really stands behind it. `lib/sandbox/libraries/<name>.ts` then gives its modules. */
  madeFrom?: string;
  /** By sub-path, another library that it imports. */
  uses?: Record<string, string>;
  /**
   * The types that its objects stand for. A path goes through members, `()` for a call, `await`, and `[]` for an
   * element. The first that fits is shown, and the second too if it differs.
   */
  standsFor?: { label: string; path: string }[];
  /** For the warnings, since declarations do not say what a method does. */
  steps?: {
    /** Its steps return a new object, so dropping one loses it. Otherwise they change their receiver. */
    copy: boolean;
    /** Steps call their callbacks at once, so a step may be there for its callback's effect alone. */
    runsCallbacks?: true;
    /** Methods that chain but are called for their effect. */
    except?: string[];
    /** A chain does nothing until this method is called. */
    ending?: "execute" | "subscribe" | "value" | "exhaustive";
  };
}

/** What `import` can load. The build bundles each entry's code, types, lens and licence. */
export const LIBRARIES: readonly Library[] = [
  {
    name: "rxjs",
    paths: ["operators", "testing", "fetch", "ajax"],
    needs: ["fetch", "ajax"],
    importsFrom: ["fetch", "ajax", "testing"],
    steps: { copy: true, ending: "subscribe" },
  },
  {
    name: "zod",
    paths: ["mini", "v3", "v4", "v4/core", "v4/mini", "v4-mini", "locales", "v4/locales"],
    standsFor: [
      { label: "output", path: "_zod output" },
      { label: "input", path: "_zod input" },
      { label: "output", path: "_output" },
      { label: "input", path: "_input" },
    ],
    steps: { copy: true, except: ["register", "add", "remove", "clear", "apply"] },
  },
  {
    name: "kysely",
    paths: ["helpers/sqlite", "helpers/postgres", "helpers/mysql", "helpers/mssql"],
    standsFor: [{ label: "row", path: "execute () await []" }],
    steps: { copy: true, except: ["$call"], ending: "execute" },
  },
  {
    name: "drizzle-orm",
    paths: ["pg-core", "mysql-core", "sqlite-core", "better-sqlite3"],
    importsFrom: ["pg-core", "sqlite-core", "mysql-core", "better-sqlite3"],
    uses: { "better-sqlite3": "better-sqlite3" },
    standsFor: [{ label: "row", path: "_ result []" }],
    steps: { copy: false, ending: "execute" },
  },
  {
    name: "better-sqlite3",
    madeFrom: "sql.js",
    importedAs: { Database: "default" },
    steps: { copy: false },
  },
  { name: "ts-pattern", steps: { copy: true, runsCallbacks: true, ending: "exhaustive" } },
  { name: "neverthrow", steps: { copy: true, runsCallbacks: true } },
  {
    name: "remeda",
    importedAs: { R: "namespace" },
    steps: { copy: true, runsCallbacks: true, except: ["forEach", "forEachObj", "tap"] },
  },
  {
    name: "lodash",
    paths: ["*"],
    alias: "lodash-es",
    importedAs: { _: "default" },
    standsFor: [{ label: "value", path: "value ()" }],
    steps: {
      copy: true,
      runsCallbacks: true,
      except: ["plant", "commit", "mixin", "each", "forEach", "forIn", "forOwn"],
      ending: "value",
    },
  },
  {
    name: "dayjs",
    paths: ["plugin/*", "locale/*"],
    importedAs: { dayjs: "default" },
    steps: { copy: true, except: ["extend", "locale"] },
  },
  { name: "moment", importedAs: { moment: "default" }, steps: { copy: false } },
  {
    name: "hono",
    paths: ["client", "cookie", "cors", "factory", "http-exception", "logger", "testing", "validator"],
    needs: "web-types",
    importsFrom: ["client", "factory", "http-exception", "validator"],
    steps: { copy: false },
  },
  {
    name: "jquery",
    importedAs: { $: "default", jQuery: "default" },
    needs: "document",
    steps: { copy: false },
  },
  { name: "d3-selection", importedAs: { d3: "namespace" }, needs: "document", steps: { copy: false } },
  { name: "react", paths: ["jsx-runtime"], importedAs: { React: "default" }, needs: "web-types" },
];

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;

export const libraryNamed = (name: string | undefined): Library | undefined =>
  LIBRARIES.find((library) => name !== undefined && [library.name, library.alias].includes(name));

/** The form in which the catalogue lists a specifier: `dayjs/plugin/utc.js` is `dayjs/plugin/utc`. */
export const plainSpecifier = (specifier: string): string => specifier.replace(/(\/.+)\.js$/, "$1");

export const fitsPath = (pattern: string, path: string): boolean =>
  pattern.endsWith("*")
    ? path.startsWith(pattern.slice(0, -1)) && /^[^/]+$/.test(path.slice(pattern.length - 1))
    : pattern === path;

const subPathOf = (specifier: string): string => plainSpecifier(specifier).replace(PACKAGE_NAME, "").slice(1);

/** The other library that this module imports, if it has one. */
export const libraryUsedBy = (specifier: string): string | undefined =>
  libraryFor(specifier)?.uses?.[subPathOf(specifier)];

export function libraryFor(specifier: string): Library | undefined {
  const library = libraryNamed(PACKAGE_NAME.exec(specifier)?.[0]);
  const path = subPathOf(specifier);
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
