// Says what each import in the project's own code means, and gives the code of its files.
import ts from "typescript";
import type { Checked } from "@/lib/compiler/project/project";
import { readSource } from "@/lib/cli/files/read-source";
import { libraryFor } from "@/lib/libraries/catalogue";
import { nodeModuleOf, packageNameOf } from "@/lib/model/packages";
import type { Kind, ModuleGraph, Target } from "./build-bundle";
import { browserVersionOf, type NodeModules } from "./bundle-packages";
import { isInPackage, packageResolver, resolutionHost } from "./disk";
import { ANY_NAME, emitModule, hasModuleSyntax } from "./emit-module";
import { formatOf } from "./emit-options";
import { assetStandIn, PROJECT, quote, shim } from "./shims";

/** Marks a file that has been resolved already. Only a module that is written here can ask for one. */
const RESOLVED = "chainlens:file:";
const DECLARATIONS = /\.d\.([^./]+\.)?[cm]?ts$/i;

export class ProjectGraph implements ModuleGraph {
  /** Specifiers of the libraries on offer. */
  readonly libraries = new Set<string>();
  /** The entry points of the other packages, and Node's modules. */
  readonly packages = new Set<string>();
  readonly faults: string[] = [];
  readonly #resolvePackage = packageResolver();
  readonly #wrapped = new Set<string>();
  #savedImports: string[] | undefined;

  constructor(
    private readonly checked: Checked,
    private readonly nodeModules: NodeModules,
    private readonly kept?: ReadonlyMap<string, string>,
  ) {}

  resolve(specifier: string, importer: string | undefined, kind: Kind): Target {
    if (specifier === ANY_NAME) return { code: "module.exports = {};" };
    if (this.#wrapped.has(specifier)) return { file: specifier.slice(RESOLVED.length) };
    const { program, file: opened } = this.checked;
    const from = importer ?? opened.fileName;
    const node = nodeModuleOf(specifier);
    const own = specifier.startsWith("node:") ? undefined : this.#ownFile(specifier, from, kind);
    if (own === opened.fileName) return shim("cycle", kind);
    if (!own && node) {
      if (!browserVersionOf(node, this.nodeModules))
        return shim("absent", specifier, kind, "is one of Node's that the sandbox does not have.");
      this.packages.add(`node:${node}`);
      return shim("package", `node:${node}`, specifier, kind);
    }
    if (!own && libraryFor(specifier)) {
      this.libraries.add(specifier);
      return shim("library", specifier, kind);
    }

    const file = own ?? this.#resolvePackage(specifier, from, kind);
    if (!file || (!importer && !this.#mayImport(specifier, file, kind)))
      return assetStandIn(specifier) ?? shim("absent", specifier, kind, "has no code that could be found.");
    const followsNode = kind === "import" && formatOf(program, from) === "node" && this.#isCommonJs(file);
    const asImported = (value: string): Target => ({
      code: `module.exports = ${followsNode ? `${PROJECT}.asNodeImports(${value})` : value};`,
    });
    if (isInPackage(file)) {
      this.packages.add(file);
      return asImported(`${PROJECT}.package(${quote(file)}, ${quote(specifier)}, "${kind}")`);
    }
    if (!followsNode) return { file };
    this.#wrapped.add(RESOLVED + file);
    return asImported(`require(${quote(RESOLVED + file)})`);
  }

  /** Says whether the opened file gets a library on offer by this import. */
  isLibrary(specifier: string, kind: Kind): boolean {
    return quote(this.resolve(specifier, undefined, kind)) === quote(shim("library", specifier, kind));
  }

  read(file: string): string {
    const { program } = this.checked;
    const text = this.kept?.get(file) ?? program.getSourceFile(file)?.text ?? readSource(file) ?? "";
    const { code, fault } = emitModule(program, file, text);
    if (fault) this.faults.push(`${file} has a syntax error on ${fault}`);
    return code;
  }

  #isCommonJs(file: string): boolean {
    if (/\.[cm]?tsx?$/i.test(file)) return formatOf(this.checked.program, file) === "commonjs";
    return !file.endsWith(".json") && !hasModuleSyntax(readSource(file) ?? "");
  }

  #resolveAsCompiler(
    specifier: string,
    from: string,
    kind: Kind,
    more?: ts.CompilerOptions,
  ): string | undefined {
    const { program } = this.checked;
    const isImport = kind === "import" && formatOf(program, from) === "node";
    return ts.resolveModuleName(
      specifier,
      from,
      { ...program.getCompilerOptions(), ...more },
      resolutionHost,
      undefined,
      undefined,
      isImport ? ts.ModuleKind.ESNext : undefined,
    ).resolvedModule?.resolvedFileName;
  }

  /** The file that the compiler sees, or the code that its declarations describe. */
  #ownFile(specifier: string, from: string, kind: Kind): string | undefined {
    const seen = this.#resolveAsCompiler(specifier, from, kind, { resolveJsonModule: true });
    if (!seen || isInPackage(seen)) return undefined;
    if (!DECLARATIONS.test(seen)) return seen;
    const code = this.#resolveAsCompiler(specifier, from, kind, { noDtsResolution: true });
    return code && !DECLARATIONS.test(code) && !isInPackage(code) ? code : undefined;
  }

  /** An import that was typed in the page reaches a package's code, or what the command has let the compiler load. */
  #mayImport(specifier: string, file: string, kind: Kind): boolean {
    const { program, file: opened } = this.checked;
    this.#savedImports ??= ts
      .preProcessFile(readSource(opened.fileName) ?? "", true, true)
      .importedFiles.map(({ fileName }) => fileName);
    if (this.#savedImports.includes(specifier)) return true;
    if (file.endsWith(".json")) return false;
    if (isInPackage(file) && packageNameOf(specifier) && !/(^|[\\/])\.\.([\\/]|$)|:/.test(specifier))
      return true;
    return !!program.getSourceFile(this.#resolveAsCompiler(specifier, opened.fileName, kind) ?? file);
  }
}
