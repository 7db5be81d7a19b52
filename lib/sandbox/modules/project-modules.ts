// What the bundles of `chainlens open` talk to: they hand over their modules here, and take one another's.
import { defineProperty, isObject, SafeMap } from "@/lib/sandbox/values/builtins";
import { failOnMissing, noteFailure, noteReason, standInFor } from "./missing-modules";

type Namespace = Record<string, unknown>;
type Table = Record<string, () => unknown>;
type Kind = "import" | "require";

const NativeProxy = Proxy;
const { create, isExtensible, keys } = Object;

/** Compiled code takes an object with this mark for an ES module, and looks for `default` inside it. */
function marked(namespace: object): object {
  defineProperty(namespace, "__esModule", { value: true });
  return namespace;
}

/** The bundler copies a module's own properties and keeps its prototype, so `read` answers from there. */
const namespaceReading = (read: (name: string) => unknown): object =>
  marked(
    create(
      new NativeProxy(
        {},
        { get: (_, key) => (typeof key === "symbol" || key === "then" ? undefined : read(key)) },
      ),
    ),
  );

export class ProjectModules {
  /** What the opened file imports, by kind and specifier. */
  imports: Table = {};
  /** The packages' entry points, by file. */
  packages: Table = {};
  opened: { exports: Namespace } = { exports: {} };
  readonly #failures = new SafeMap<string, unknown>();

  constructor(private readonly libraries: Pick<Map<string, Namespace>, "get">) {}

  readonly require = (specifier: string): unknown => {
    const load = this.imports[`require ${specifier}`];
    return load ? load() : standInFor(specifier);
  };

  readonly import = async (specifier: string): Promise<object> => {
    const load = this.imports[`import ${specifier}`];
    return load ? marked((await load()) as object) : failOnMissing(specifier);
  };

  /** The opened file, for a module that imports it in turn. Some of its exports do not exist yet. */
  cycle(kind: Kind): object {
    const { exports } = this.opened;
    if (kind === "require" || !exports.__esModule) return exports;
    const namespace = namespaceReading((name) => exports[name]);
    for (const name of keys(exports))
      defineProperty(namespace, name, { get: () => exports[name], enumerable: true });
    return namespace;
  }

  library(specifier: string, kind: Kind): unknown {
    const namespace = this.libraries.get(specifier);
    if (!namespace) return this.absent(specifier, kind);
    // A library that is one function, as lodash is, gives that function.
    if (kind === "require" && typeof namespace.default === "function") return namespace.default;
    return marked(isExtensible(namespace) ? namespace : { ...namespace });
  }

  /** A package that throws as it loads stops only the code that uses it. */
  package(file: string, specifier: string, kind: Kind): unknown {
    try {
      if (!this.#failures.has(file)) return this.packages[file]();
    } catch (error) {
      this.#failures.set(file, error);
    }
    noteFailure(specifier, this.#failures.get(file), []);
    return this.absent(specifier, kind);
  }

  absent(specifier: string, kind: Kind, reason?: string): unknown {
    if (reason) noteReason(specifier, reason);
    return kind === "require"
      ? standInFor(specifier)
      : namespaceReading((name) => failOnMissing(specifier, name));
  }

  /** In Node, the default import of a CommonJS module is all its exports, whatever `__esModule` says. */
  asNodeImports(exports: unknown): unknown {
    if (!isObject(exports) || !(exports as Namespace).__esModule) return exports;
    return keys(exports).length === 0 ? exports : marked({ ...exports, default: exports });
  }
}
