// Packages that the site does not ship: what the code asks for, and what loading them gives.

/** One import that the site cannot serve by itself. */
export interface PackageRequest {
  specifier: string;
  /** Absent for one of Node's modules that has a browser version. */
  name?: string;
  /** From a `// types:` comment or a share link. Absent means the latest. */
  range?: string;
}

/** The packages that one press loaded. They share their dependencies. */
export interface InstallationSummary {
  id: string;
  requests: PackageRequest[];
  /** Of the requested packages and their `@types`, by name. */
  versions: Record<string, string>;
  /** The characters that it takes in storage. */
  size: number;
  loadedAt: number;
}

export interface Installation extends InstallationSummary {
  /** Declarations and manifests, by their paths from the folder that holds `node_modules`. */
  files: Record<string, string>;
  /** Those among them that declare globals or Node's modules, and that no import leads to. */
  roots: string[];
  needsWebTypes: boolean;
  /** The requested packages that have no declarations. */
  untyped: string[];
  /** Libraries on offer that are a package's peer. The package gets the site's copy when the code imports that too. */
  sharedPeers?: string[];
  /** Those of which a package needs another version. The code then gets the loaded one too. */
  replacedPeers?: string[];
  /** A module in the form of a library's bundle. */
  code: string;
}

export interface LoadResult {
  installation?: Installation;
  /** A sentence for each package that could not be loaded. */
  failures: string[];
}

/** The address of the registry, without a slash at its end. Empty when the build turned loading off. */
export const REGISTRY = process.env.PACKAGE_REGISTRY_URL ?? "";

/** Node's modules that have a well-kept browser version, with the package that the site ships for each. */
export const BROWSER_VERSIONS: Record<string, string | undefined> = {
  assert: "assert",
  buffer: "buffer",
  events: "events",
  os: "os-browserify",
  path: "path-browserify",
  process: "process",
  querystring: "querystring-es3",
  stream: "stream-browserify",
  string_decoder: "string_decoder",
  timers: "timers-browserify",
  tty: "tty-browserify",
  url: "url",
  util: "util",
};

const OTHER_NODE_MODULES =
  /^(async_hooks|child_process|cluster|console|constants|crypto|dgram|diagnostics_channel|dns|domain|fs|http|http2|https|inspector|module|net|perf_hooks|readline|repl|sys|tls|trace_events|v8|vm|wasi|worker_threads|zlib)$/;

/** The name of the module of Node's that a specifier means, if it means one. `buffer/` means the package. */
export function nodeModuleOf(specifier: string): string | undefined {
  const name = specifier.replace(/^node:/, "");
  const [first] = name.split("/");
  const isKnown =
    (Object.hasOwn(BROWSER_VERSIONS, first) && /^\w+(\/(promises|strict|posix|types|web))?$/.test(name)) ||
    OTHER_NODE_MODULES.test(first);
  return name !== specifier || isKnown ? name : undefined;
}

/** `@scope/name` of `@scope/name/sub/path`. Nothing for a path, an address or an alias such as `~/x`. */
export const packageNameOf = (specifier: string): string | undefined =>
  /^((?:@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*)(?:\/|$)/i.exec(specifier)?.[1];

export const typesPackageOf = (name: string): string => `@types/${name.replace(/^@(.*)\//, "$1__")}`;
