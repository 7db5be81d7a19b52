// The page chooses the opened file's text, and the compiler reads what that text names. This limits what it can name.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { foldersUpFrom, isSource, withSlashes } from "./files/readable";

const IS_PATH = /^[./\\]|(^|[\\/])\.\.([\\/]|$)|:/;

/** The repository, or else the outermost package. */
function boundaryOf(folder: string): string {
  const having = (name: string): string[] =>
    foldersUpFrom(folder).filter((one) => fs.existsSync(path.join(one, name)));
  return having(".git").at(0) ?? having("package.json").at(-1) ?? folder;
}

const namesOf = (references: readonly ts.FileReference[]): string[] =>
  references.map(({ fileName }) => fileName);

/** What the page's text may name: all that the saved file names, and source in the repository or its packages. */
export class Reach {
  readonly #boundary: string;
  readonly #saved: ts.PreProcessedFileInfo;

  constructor(folder: string, saved: string) {
    this.#boundary = `${boundaryOf(folder).replace(/\/$/, "")}/`;
    this.#saved = ts.preProcessFile(saved, true, true);
  }

  allowsImport(specifier: string, resolved: ts.ResolvedModule | undefined): boolean {
    if (!resolved || namesOf(this.#saved.importedFiles).includes(specifier)) return true;
    const { resolvedFileName, isExternalLibraryImport } = resolved;
    if (!isSource(resolvedFileName)) return false;
    if (isExternalLibraryImport && !IS_PATH.test(specifier)) return true;
    return withSlashes(fs.realpathSync.native(resolvedFileName)).startsWith(this.#boundary);
  }

  /** The compiler follows a `/// <reference>` without asking its host, so new ones are taken off the parsed file. */
  dropTypedReferences(file: ts.SourceFile): void {
    for (const kind of ["referencedFiles", "typeReferenceDirectives"] as const) {
      const saved = namesOf(this.#saved[kind]);
      file[kind] = file[kind].filter(({ fileName }) => saved.includes(fileName));
    }
  }
}
