import ts from "typescript";

export const MAIN_FILE = "/main.ts";
export const STANDARD_LIBRARY_FILE = "/lib.d.ts";

export const COMPILER_OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  skipLibCheck: true,
  types: [],
};

/** Declaration files by path, and the file that each import specifier stands for. */
export interface Declarations {
  files: Record<string, string>;
  entries: Record<string, string>;
}

export interface Checked {
  program: ts.Program;
  checker: ts.TypeChecker;
  file: ts.SourceFile;
}

/** A language service over files in memory. */
export class Project {
  readonly #files = new Map<string, { text: string; version: number }>();
  readonly #entries = new Map<string, string>();
  #roots: string[] = [];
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

  /** Makes `text` the program, with any files that it imports. */
  open(text: string, path = MAIN_FILE, others: Record<string, string> = {}): Checked {
    const sources = { ...others, [path]: text };
    for (const stale of this.#roots.filter((root) => !(root in sources))) this.#files.delete(stale);
    for (const [name, source] of Object.entries(sources)) this.#write(name, source);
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
      getCompilationSettings: () => COMPILER_OPTIONS,
      getCurrentDirectory: () => "/",
      getDefaultLibFileName: () => STANDARD_LIBRARY_FILE,
      getNewLine: () => "\n",
      getProjectVersion: () => String(this.#version),
      getScriptFileNames: () => this.#roots,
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
          const entry = this.#entries.get(text);
          if (entry) return { resolvedModule: { resolvedFileName: entry, extension: ts.Extension.Dts } };
          return ts.resolveModuleName(text, importer, COMPILER_OPTIONS, host);
        }),
    };
    return ts.createLanguageService(host);
  }
}
