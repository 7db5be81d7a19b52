import ts from "typescript";
import { plainSpecifier } from "@/lib/model/library";
import { packageNameOf } from "@/lib/model/packages";
import { BASE_OPTIONS } from "./compiler-options";

/** Declaration files by path, and the file that each import specifier stands for. */
export interface Declarations {
  files: Record<string, string>;
  entries: Record<string, string>;
}

/** What loaded packages add to a program. */
export interface Redirects {
  /** By specifier: the file that the reader's import stands for, or the place from which to look for it. */
  imports: Record<string, { file: string } | { from: string }>;
  roots: string[];
  /** The libraries on offer whose types the packages share with the reader's code. */
  peers: string[];
}

const NO_REDIRECTS: Redirects = { imports: {}, roots: [], peers: [] };

export interface Checked {
  program: ts.Program;
  checker: ts.TypeChecker;
  file: ts.SourceFile;
  isScript?: boolean;
}

/** A language service over files in memory. */
export class Project {
  readonly #files = new Map<string, { text: string; version: number }>();
  readonly #entries = new Map<string, string>();
  #roots: string[] = [];
  #options = BASE_OPTIONS;
  #redirects = NO_REDIRECTS;
  #version = 0;
  #service = this.#createService();

  get service(): ts.LanguageService {
    return this.#service;
  }

  addDeclarations({ files, entries }: Declarations): void {
    for (const [path, text] of Object.entries(files)) this.#write(path, text);
    for (const [specifier, path] of Object.entries(entries)) this.#entries.set(specifier, path);
    // An import that failed to resolve is only tried again when its file changes.
    for (const root of this.#roots) this.#files.delete(root);
  }

  redirect(redirects = NO_REDIRECTS): void {
    if (JSON.stringify(redirects) === JSON.stringify(this.#redirects)) return;
    this.#redirects = redirects;
    this.addDeclarations({ files: {}, entries: {} });
  }

  offers(specifier: string): boolean {
    return this.#entries.has(plainSpecifier(specifier));
  }

  /** Makes `text` the program, with any files that it imports. */
  open(
    text: string,
    path: string,
    options: ts.CompilerOptions,
    others: Record<string, string> = {},
  ): Checked {
    if (JSON.stringify(options) !== JSON.stringify(this.#options)) {
      this.#options = options;
      this.#version++;
    }
    const sources = { ...others, [path]: text };
    for (const stale of this.#roots.filter((root) => !(root in sources))) this.#files.delete(stale);
    for (const [name, source] of Object.entries(sources)) this.#write(name, source);
    if (Object.keys(sources).join() !== this.#roots.join()) this.#version++;
    this.#roots = Object.keys(sources);

    const program = this.#service.getProgram();
    const file = program?.getSourceFile(path);
    if (!program || !file) throw new Error(`The compiler could not open ${path}.`);
    return { program, checker: program.getTypeChecker(), file };
  }

  /** A checker that threw midway cannot be trusted. */
  reset(): void {
    this.#service = this.#createService();
  }

  #write(path: string, text: string): void {
    if (this.#files.get(path)?.text !== text) this.#files.set(path, { text, version: ++this.#version });
  }

  #createService(): ts.LanguageService {
    const host: ts.LanguageServiceHost = {
      getCompilationSettings: () => this.#options,
      getCurrentDirectory: () => "/",
      getDefaultLibFileName: () => "/lib.d.ts",
      getNewLine: () => "\n",
      getProjectVersion: () => String(this.#version),
      getScriptFileNames: () => [...this.#roots, ...this.#redirects.roots],
      getScriptVersion: (path) => String(this.#files.get(path)?.version),
      getScriptSnapshot: (path) => {
        const file = this.#files.get(path);
        return file && ts.ScriptSnapshot.fromString(file.text);
      },
      fileExists: (path) => this.#files.has(path),
      readFile: (path) => this.#files.get(path)?.text,
      useCaseSensitiveFileNames: () => true,
      resolveModuleNameLiterals: (literals, importer) =>
        literals.map(({ text }) => {
          const { imports, peers } = this.#redirects;
          const redirect =
            this.#roots.includes(importer) && Object.hasOwn(imports, text) ? imports[text] : undefined;
          // A loaded package has its own copy of each dependency, except a shared peer.
          const isShared = peers.includes(packageNameOf(text) ?? "") && this.offers(text);
          const from =
            redirect && "from" in redirect
              ? redirect.from
              : importer.startsWith("/packages/") && !isShared && importer;
          if (from) return ts.resolveModuleName(text, from, this.#options, host);
          const entry =
            redirect && "file" in redirect ? redirect.file : this.#entries.get(plainSpecifier(text));
          if (entry) return { resolvedModule: { resolvedFileName: entry, extension: ts.Extension.Dts } };
          return ts.resolveModuleName(text, importer, this.#options, host);
        }),
    };
    return ts.createLanguageService(host);
  }
}
