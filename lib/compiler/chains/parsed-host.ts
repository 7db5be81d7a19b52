import type ts from "typescript";

/** A compiler host over files that are already parsed. */
export const hostOver = (getSourceFile: (name: string) => ts.SourceFile | undefined): ts.CompilerHost => ({
  getSourceFile,
  fileExists: (name) => !!getSourceFile(name),
  readFile: () => undefined,
  writeFile: () => {},
  getDefaultLibFileName: () => "",
  getCurrentDirectory: () => "/",
  getCanonicalFileName: (name) => name,
  getNewLine: () => "\n",
  useCaseSensitiveFileNames: () => true,
});
