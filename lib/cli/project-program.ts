import ts from "typescript";
import type { Config } from "./config";
import { ProjectFiles } from "./project-files";
import { readSource } from "./files/read-source";
import { isReadable, isSource } from "./files/readable";

const CHANGES_OTHER_FILES = /^\s*declare\s+(global|module)\b|^\/\/\/\s*<reference\s+(types|lib)\b/m;
const IS_MODULE = /^\s*(import|export)\b|\b(require\(|module\.exports)/m;
/** The rest of a project is read in parts, and questions are answered between them. */
const PARTS = 10;
const SMALLEST_PART = 20;

/** Whether its text shows that a file can change the types of one that does not import it. */
function isAmbient(file: string): boolean {
  if (/\.d\.[cm]?ts$/.test(file)) return true;
  const text = readSource(file) ?? "";
  return CHANGES_OTHER_FILES.test(text) || !IS_MODULE.test(text);
}

/** One load of a project. It starts with the opened file and the ambient ones, and grows to all that are listed. */
export class ProjectProgram {
  readonly files: ProjectFiles;
  readonly service: ts.LanguageService;
  readonly #listed: string[];
  #rest: string[];

  /** `registry` keeps parsed files from one load to the next. */
  constructor(
    config: Config,
    file: string,
    readonly saved: string,
    registry: ts.DocumentRegistry,
    onFile: (count: number) => void,
  ) {
    this.files = new ProjectFiles(config, file, saved, onFile);
    const guarded = (source: ts.SourceFile): ts.SourceFile => {
      if (source.fileName === file) this.files.reach.dropTypedReferences(source);
      return source;
    };
    this.service = ts.createLanguageService(this.files, {
      ...registry,
      acquireDocumentWithKey: (...args) => guarded(registry.acquireDocumentWithKey(...args)),
      updateDocumentWithKey: (...args) => guarded(registry.updateDocumentWithKey(...args)),
    });
    this.#listed = [...new Set([...config.listed.filter((one) => isSource(one) && isReadable(one)), file])];
    this.#rest = this.#listed.filter((one) => one !== file && !isAmbient(one));
    this.#leaveOut(this.#rest);
  }

  get hasRest(): boolean {
    return this.#rest.length > 0;
  }

  /** If that throws, the program stays as it was, and has no more to load. */
  loadMore(count = Math.max(SMALLEST_PART, Math.ceil(this.#listed.length / PARTS))): void {
    const before = this.#rest;
    try {
      this.#rest = before.slice(count);
      this.#leaveOut(this.#rest);
      this.service.getProgram();
    } catch (error) {
      this.#rest = [];
      this.#leaveOut(before);
      throw error;
    }
  }

  /** Drops the checker and the parsed files. */
  reset(): void {
    this.service.cleanupSemanticCache();
    this.files.setRoots(this.files.getScriptFileNames());
  }

  /** The roots stay in the config's order, which decides the order of merged overloads. */
  #leaveOut(files: string[]): void {
    const leftOut = new Set(files);
    this.files.setRoots(this.#listed.filter((one) => !leftOut.has(one)));
  }
}
