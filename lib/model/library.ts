// The shape of a library's entry and patches. docs/libraries.md says how to add a library.

/** The call without which a lazy chain does nothing. */
export interface Ending {
  method: string;
  /** Shown on a chain that is dropped without it. */
  warning: string;
  /** It returns a promise, so the quick fix adds `await` too. */
  isAwaited?: true;
  /** It counts as an ending even where its type cannot be called. */
  mayBeUncallable?: true;
  /** Another method that runs the steps before it, and gives a chain again. */
  alsoRunBy?: string;
  /** An object with this member needs no ending. */
  unlessItHas?: string;
  /** On a type whose name ends in this, the methods in `except` wait for the ending too. */
  fullyLazyTypeSuffix?: string;
}

/** For the warnings, since declarations do not say what a method does. */
export interface Steps {
  /** Its steps return a new object, so dropping one loses it. Otherwise they change their receiver. */
  copy: boolean;
  /** The methods that do the opposite: they are called for their effect, or they alone copy. */
  except?: string[];
  /** A method that is called for its effect when its argument has this key. */
  registersBy?: { method: string; key: string };
  /** A plug-in that makes the steps change their receiver, in a program that names it. */
  mutatesWith?: string;
  /** Steps call their callbacks at once, so a step may be there for its callback's effect alone. */
  runsCallbacks?: true;
  /** A step changes its receiver, and only its result's type records the change. */
  typesChanges?: true;
  /** Shown on a `map` stage that makes a stream of streams which nothing opens. */
  nestedWarning?: string;
  ending?: Ending;
}

/** What `lib/libraries/<name>/entry.ts` exports. It is plain data, which the page and the compiler import. */
export interface Library {
  /** The package, pinned in package.json, and the name of its folder. */
  name: string;
  /** When two libraries fit a name equally well, Add import takes the lower rank. Those without a rank come last. */
  rank?: number;
  /** The sub-paths on offer. One that ends in `*` stands for each module of the package that fits. */
  paths?: string[];
  /** Its `locale/*` modules are a download of their own, for a program that imports one. */
  locales?: {
    /** The declarations of each such module. */
    types: string;
    /** The library loads a locale by name, so a program that mentions locales gets them too. */
    isAutomatic?: true;
  };
  /** The names under which its docs import the whole library, and the clause that does so. */
  importedAs?: Record<string, "default" | "namespace">;
  /** Besides `default`, an export that is the whole library. */
  wholeExport?: string;
  /** Besides the library itself, the sub-paths whose exports Add import knows. */
  importsFrom?: string[];
  /** Exports that Add import leaves out, because code with such a name means another library's. */
  neverOffered?: string[];
  /** It exports one object. Add import knows those members that have two words or more, such as `groupBy`. */
  importsMembers?: true;
  /** Each module in `folder` is a plug-in. Add import finds one whose name is passed to the method `addedBy`. */
  plugins?: { folder: string; addedBy: string };
  /** `document`: it works on a page. `web-types`: its types name `Request` and the like. A list means the latter, for those sub-paths. */
  needs?: "document" | "web-types" | string[];
  /** Another package that is served by the same copy, with the same sub-paths. */
  alias?: string;
  /** The package that really stands behind it. Its `modules.ts` then gives its modules. */
  madeFrom?: string;
  /** By sub-path, another library that it imports. */
  uses?: Record<string, string>;
  /**
   * The types that its objects stand for. A path goes through members, `()` for a call, `await`, and `[]` for an
   * element. The first that fits is shown, and the second too if it differs.
   */
  standsFor?: { label: string; path: string }[];
  /** Classes whose fields say nothing of what they will produce, so a row shows only their name. */
  shownByName?: string[];
  /** Its functions ignore the index that `map` and the like pass to a callback, so passing one gets no warning. */
  ignoresIndex?: true;
  steps?: Steps;
}

/** An edit to one of a package's files as it is bundled. `find` must occur exactly once. */
export interface Patch {
  /** From node_modules. */
  file: string;
  find: string;
  replacement: string;
}

/** The bundle of a library's locales. */
export const localesAssetOf = (library: string): string => `${library}-locales`;

/** The key, for `Symbol.for`, under which that bundle gives the library a function that loads a locale by name. */
export const LOCALE_LOADER = "chainlens.loadLocale";

/** The form in which the catalogue lists a specifier: `dayjs/plugin/utc.js` is `dayjs/plugin/utc`. */
export const plainSpecifier = (specifier: string): string => specifier.replace(/(\/.+)\.js$/, "$1");
