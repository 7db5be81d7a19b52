// All but `evaluate` and `require` runs before the reader's code, so it may use any built-in.
import { type Library, plainSpecifier } from "@/lib/model/library";
import {
  type Import,
  type Module,
  modulePlaceholder,
  type RunRequest,
  type SyntaxFault,
} from "@/lib/model/protocol";
import { TRACER } from "@/lib/model/tracer-names";
import { type StreamKit, streamKit } from "@/lib/sandbox/evidence/streams";
import { libraryNameLens } from "./library-names";
import { noteFailure, standInFor } from "./missing-modules";
import { scriptEvaluator } from "./sloppy-script";
import { scriptNameOf } from "@/lib/sandbox/errors/stacks";
import { apply, SafeMap } from "@/lib/sandbox/values/builtins";
import { type CreateLenses, lensKit } from "@/lib/sandbox/values/lens-kit";
import { addLens } from "@/lib/sandbox/values/lenses";
import { countRounds } from "@/lib/sandbox/values/turns";

type Namespace = Record<string, unknown>;

/** What the build makes of a library, the check kit or the document. */
export interface LibraryBundle {
  entry?: Library;
  modules?: Record<string, (() => Promise<Namespace>) | undefined>;
  /** Only a bundle of loaded packages has this: the modules of Node's that they import in vain. */
  absentNodeModules?: string[];
  /** Such a bundle also names the modules of libraries on offer that it shares, and takes them from `peers`. */
  peerSpecifiers?: string[];
  peers?: Record<string, Namespace>;
  createLenses?: CreateLenses;
  followStreams?: (kit: StreamKit) => void;
}

/** Loads a program's libraries, and links and evaluates its modules. */
export class Modules {
  /** By specifier. Each module of a library is handed to the program by a small module that reads it from here. */
  readonly namespaces = new SafeMap<string, Namespace>();
  readonly bundles = new SafeMap<string, LibraryBundle>();
  readonly #imports: Import[];
  /** Set when the program is a script. */
  readonly #evaluateScript: ReturnType<typeof scriptEvaluator> | undefined;

  constructor(
    private readonly request: RunRequest,
    private readonly addressOf: (code: string) => string,
  ) {
    this.#imports = request.program.modules.flatMap(({ imports }) => imports);
    if (request.program.modules[0].isScript) this.#evaluateScript = scriptEvaluator(addressOf);
  }

  async loadLibraries(): Promise<void> {
    for (const { name, code } of this.request.libraries) {
      const bundle: LibraryBundle = await import(
        this.addressOf(`${code}\n//# sourceURL=${scriptNameOf(name)}`)
      );
      await this.#sharePeers(bundle);
      this.bundles.set(name, bundle);
      const loaded: Record<string, Namespace> = {};
      for (const { specifier } of this.#imports.filter(({ library }) => library === name)) {
        const loading = bundle.modules?.[plainSpecifier(specifier)]?.();
        const { absentNodeModules } = bundle;
        // The code and the other packages still run, until they use the one that failed.
        const namespace = await (absentNodeModules
          ? loading?.catch((error: unknown) => noteFailure(specifier, error, absentNodeModules))
          : loading);
        if (!namespace) continue;
        this.namespaces.set(specifier, namespace);
        loaded[plainSpecifier(specifier)] = namespace;
      }
      bundle.followStreams?.(streamKit);
      for (const lens of (await bundle.createLenses?.(lensKit, loaded)) ?? []) addLens(lens);
      addLens(libraryNameLens(name, loaded, bundle.entry));
    }
  }

  async #sharePeers({ peerSpecifiers = [], peers = {} }: LibraryBundle): Promise<void> {
    for (const specifier of peerSpecifiers)
      for (const { name } of this.request.libraries) {
        const { entry, modules } = this.bundles.get(name) ?? {};
        const namespace = entry && (await modules?.[specifier]?.());
        if (namespace) peers[specifier] = { ...namespace, __esModule: true };
      }
  }

  /** The engine's own message for this would name an address, and no line. */
  findMissingExport(): SyntaxFault | undefined {
    for (const { specifier, names } of this.#imports) {
      const namespace = this.namespaces.get(specifier);
      const [name, line] = (namespace && names.find(([wanted]) => !(wanted in namespace))) || [];
      if (line)
        return { message: `The module '${specifier}' does not provide an export named '${name}'`, line };
    }
    return undefined;
  }

  /** Settles when the last module has been evaluated. */
  async evaluate(): Promise<void> {
    const { modules } = this.request.program;
    const addresses = new Map<string, string>();
    const addressOf = (name: string): string => {
      const module = modules.find((one) => one.name === name);
      const address =
        addresses.get(name) ?? (module ? this.addressOf(linked(module)) : this.#addressOfFacade(name));
      addresses.set(name, address);
      return address;
    };
    const linked = ({ name, code, imports }: Module): string => {
      let text = code;
      for (const { specifier } of imports)
        text = text.replaceAll(JSON.stringify(modulePlaceholder(specifier)), `"${addressOf(specifier)}"`);
      return `${text}\n//# sourceURL=${scriptNameOf(name)}`;
    };
    const entry = modules[modules.length - 1];
    if (this.#evaluateScript) {
      if (!entry.isScript) await import(addressOf(entry.name));
      const module = { exports: {} };
      const require = Object.assign((specifier: string) => this.#require(specifier), { main: module });
      const body = this.#evaluateScript(linked(modules[0]));
      countRounds();
      // Returning the promise would call its `then`, which the program may have replaced.
      await apply(body(module.exports, require, module), module.exports, []);
      return;
    }
    // Modules load in later tasks, so only a module can start the count straight before the program.
    const counter = this.addressOf(`${TRACER}.countRounds();`);
    // Imported directly, a module that exports `then` would be taken for a promise.
    await import(this.addressOf(`import "${counter}"; import "${addressOf(entry.name)}";`));
  }

  #require(specifier: string): unknown {
    const namespace = this.namespaces.get(specifier);
    if (!namespace) return standInFor(specifier);
    // A library that is one function, as lodash is, gives that function.
    return typeof namespace.default === "function" ? namespace.default : namespace;
  }

  #addressOfFacade(specifier: string): string {
    const wanted = this.#imports.flatMap((one) => (one.specifier === specifier ? one.names : []));
    const namespace =
      this.namespaces.get(specifier) ??
      Object.fromEntries(wanted.map(([name]) => [name, standInFor(specifier, name)]));
    this.namespaces.set(specifier, namespace);
    const exports = Object.keys(namespace)
      .map((name) => JSON.stringify(name))
      .map((name, at) => `const _${at} = all[${name}]; export { _${at} as ${name} };`);
    return this.addressOf(
      `const all = ${TRACER}.namespaces.get(${JSON.stringify(specifier)});${exports.join("")}`,
    );
  }
}
