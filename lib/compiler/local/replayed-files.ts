import ts from "typescript";
import type { ProjectSnapshot } from "@/lib/model/local-project";

/** A language service's view of a project: the answers that the real disk gave, with the editor's text in one file. */
export class ReplayedFiles implements ts.LanguageServiceHost {
  #snapshot!: ProjectSnapshot;
  #texts = new Map<string, { text: string; version: number }>();
  #files = new Set<string>();
  #version = 0;
  /** Goes up when other files may have come or gone. */
  #layout = 0;

  get snapshot(): ProjectSnapshot {
    return this.#snapshot;
  }

  /** The part of a project that comes ahead does not have it. */
  get hasOpenedFile(): boolean {
    return this.#texts.has(this.#snapshot?.file);
  }

  update(snapshot: ProjectSnapshot): void {
    const version = ++this.#version;
    const entries = Object.entries(snapshot.texts).flatMap(([path, text]) => {
      const entry = text === null ? this.#texts.get(path) : { text, version };
      return entry ? [[path, entry] as const] : [];
    });
    if (snapshot.files.join() !== this.#snapshot?.files.join()) this.#layout = version;
    this.#texts = new Map(entries);
    this.#files = new Set([...snapshot.files, ...this.#texts.keys()]);
    this.#snapshot = snapshot;
  }

  edit(text: string): void {
    const { file } = this.#snapshot;
    if (this.#texts.get(file)?.text !== text) this.#texts.set(file, { text, version: ++this.#version });
  }

  getCompilationSettings = (): ts.CompilerOptions => this.#snapshot.options as ts.CompilerOptions;
  getCurrentDirectory = (): string => this.#snapshot.folder;
  getDefaultLibFileName = (): string => this.#snapshot.defaultLib;
  getNewLine = (): string => "\n";
  getProjectVersion = (): string => String(this.#version);
  getScriptFileNames = (): string[] => this.#snapshot.roots;
  useCaseSensitiveFileNames = (): boolean => this.#snapshot.isCaseSensitive;
  fileExists = (path: string): boolean => this.#files.has(path);
  readFile = (path: string): string | undefined => this.#texts.get(path)?.text;
  directoryExists = (path: string): boolean => Object.hasOwn(this.#snapshot.directories, path);
  getDirectories = (path: string): string[] => this.#snapshot.directories[path] ?? [];
  realpath = (path: string): string => this.#snapshot.realPaths[path] ?? path;

  /** An import is resolved again only when its file changes, so a new layout counts as a change to the project's files. */
  getScriptVersion = (path: string): string =>
    `${this.#texts.get(path)?.version} ${/^\/lib\.|\/node_modules\//.test(path) ? "" : this.#layout}`;

  getScriptSnapshot = (path: string): ts.IScriptSnapshot | undefined => {
    const text = this.readFile(path);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  };
}
