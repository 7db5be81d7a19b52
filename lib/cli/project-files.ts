import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { formatCount } from "@/lib/model/limits";
import type { Config } from "./config";
import { isReadable, PROJECT_LIMITS, Refusal } from "./files/readable";
import { DOCS_AT_LOAD } from "./late-docs";
import { Reach } from "./reach";
import { readSource } from "./files/read-source";

/** The standard library has the same names as on the site. */
const LIB_FILE = /^\/lib\.[\w.]*d\.ts$/;
const LIB_FOLDER = path.dirname(ts.getDefaultLibFilePath({}));
/** A package.json may hold scripts and addresses that the compiler has no use for. */
const RESOLUTION_FIELDS = [
  "name",
  "version",
  "type",
  "main",
  "types",
  "typings",
  "typesVersions",
  "exports",
  "imports",
];

function resolutionFields(text: string): string {
  const { config = {} } = ts.parseConfigFileTextToJson("package.json", text);
  return JSON.stringify(Object.fromEntries(RESOLUTION_FIELDS.map((name) => [name, config[name]])));
}

/**
 * A language service's view of the disk during one load, with the page's text in the opened file.
 * It has no `readDirectory`, with which completions in an import would list any folder.
 */
export class ProjectFiles implements ts.LanguageServiceHost {
  readonly reach: Reach;
  readonly jsDocParsingMode = DOCS_AT_LOAD;
  /** Files and folders, found or not, with nothing inside `node_modules`. */
  readonly lookedFor = new Set<string>();
  /** The version of each file that was read. A file that cannot be read has none. */
  readonly #versions = new Map<string, string | undefined>();
  readonly #resolutions: ts.ModuleResolutionCache;
  #roots: string[] = [];
  #text: string;
  #changes = 0;
  #bytes = 0;

  constructor(
    readonly config: Config,
    private readonly file: string,
    saved: string,
    private readonly onFile: (count: number) => void,
  ) {
    this.#text = saved;
    this.reach = new Reach(config.folder, saved);
    this.#resolutions = ts.createModuleResolutionCache(
      config.folder,
      (name) => (ts.sys.useCaseSensitiveFileNames ? name : name.toLowerCase()),
      config.options,
    );
  }

  edit(text: string): void {
    if (text !== this.#text) this.#changes++;
    this.#text = text;
  }

  setRoots(roots: string[]): void {
    this.#roots = roots;
    this.#changes++;
  }

  getCompilationSettings = (): ts.CompilerOptions => this.config.options;
  getCurrentDirectory = (): string => this.config.folder;
  getDefaultLibFileName = (): string => `/${ts.getDefaultLibFileName(this.config.options)}`;
  getNewLine = (): string => "\n";
  getProjectVersion = (): string => String(this.#changes);
  getScriptFileNames = (): string[] => this.#roots;
  useCaseSensitiveFileNames = (): boolean => ts.sys.useCaseSensitiveFileNames;
  /** Undeclared. Without it, each edit reads every package.json again. */
  getModuleResolutionCache = (): ts.ModuleResolutionCache => this.#resolutions;
  directoryExists = (name: string): boolean => ts.sys.directoryExists(this.#noted(name));
  realpath = (name: string): string => ts.sys.realpath?.(name) ?? name;

  fileExists = (name: string): boolean =>
    name === this.file ||
    this.#versions.get(name) !== undefined ||
    (ts.sys.fileExists(this.#noted(name)) && isReadable(name));

  getDirectories = (name: string): string[] =>
    ts.getEffectiveTypeRoots(this.config.options, this)?.includes(name) ? ts.sys.getDirectories(name) : [];

  readFile = (name: string): string | undefined => {
    const text = isReadable(name) ? ts.sys.readFile(name) : undefined;
    return text && name.endsWith("/package.json") ? resolutionFields(text) : text;
  };

  getScriptVersion = (name: string): string =>
    name === this.file ? this.#text : (this.#versionOf(name) ?? "");

  /** The service asks for every file after each edit, but takes the text only of those with a new version. */
  getScriptSnapshot = (name: string): ts.IScriptSnapshot | undefined => {
    if (name === this.file) return ts.ScriptSnapshot.fromString(this.#text);
    if (this.#versionOf(name) === undefined) return undefined;
    let text: string | undefined;
    const read = (): string =>
      (text ??=
        (LIB_FILE.test(name) ? ts.sys.readFile(path.join(LIB_FOLDER, name)) : readSource(name)) ?? "");
    return {
      getText: (start, end) => read().slice(start, end),
      getLength: () => read().length,
      getChangeRange: () => undefined,
    };
  };

  resolveModuleNameLiterals: NonNullable<ts.LanguageServiceHost["resolveModuleNameLiterals"]> = (
    literals,
    importer,
    reference,
    options,
    source,
  ) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(source, literal, options);
      const { text } = literal;
      const found = ts.resolveModuleName(text, importer, options, this, this.#resolutions, reference, mode);
      // An import that the compiler adds itself, such as the JSX runtime's, is checked too: a comment can name it.
      const isAllowed = importer !== this.file || this.reach.allowsImport(text, found.resolvedModule);
      return isAllowed ? found : { resolvedModule: undefined };
    });

  #noted(name: string): string {
    this.lookedFor.add(name.replace(/(?<=\/node_modules)\/.*/, ""));
    return name;
  }

  #versionOf(name: string): string | undefined {
    if (LIB_FILE.test(name)) return "standard";
    if (this.#versions.has(name)) return this.#versions.get(name);
    const stats = isReadable(this.#noted(name)) ? fs.statSync(name, { throwIfNoEntry: false }) : undefined;
    const bytes = this.#bytes + (stats?.size ?? 0);
    if (bytes > PROJECT_LIMITS.bytes || this.#versions.size >= PROJECT_LIMITS.loadedFiles)
      throw new Refusal(
        `The project is too large: ${name} goes over the limit of ${formatCount(PROJECT_LIMITS.loadedFiles)} files or ${PROJECT_LIMITS.bytes / 1e6} MB of source and declarations.`,
      );
    this.#bytes = bytes;
    this.#versions.set(name, stats && `${stats.ino} ${stats.size} ${stats.ctimeMs}`);
    this.onFile(this.#versions.size);
    return this.#versions.get(name);
  }
}
