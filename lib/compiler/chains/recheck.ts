import ts from "typescript";
import { hostOver } from "./parsed-host";

/** The innermost node that starts at or before `offset` and ends after it. */
export function nodeAt(file: ts.SourceFile, offset: number): ts.Node {
  const holds = (child: ts.Node): ts.Node | undefined =>
    child.pos <= offset && offset < child.end ? child : undefined;
  let node: ts.Node = file;
  for (let child = ts.forEachChild(node, holds); child; child = ts.forEachChild(node, holds)) node = child;
  return node;
}

/** The file that each import in `file` stands for, by its specifier. */
function importedFiles(checker: ts.TypeChecker, file: ts.SourceFile): Map<string, string> {
  const found = new Map<string, string>();
  for (const { fileName, pos } of ts.preProcessFile(file.text, true, true).importedFiles) {
    const target = checker.getSymbolAtLocation(nodeAt(file, pos))?.declarations?.find(ts.isSourceFile);
    if (target) found.set(fileName, target.fileName);
  }
  return found;
}

/** A program like `program` in which `file` has another text. It shares the other files, already parsed. */
export function recheck(
  program: ts.Program,
  file: ts.SourceFile,
  text: string,
): { program: ts.Program; file: ts.SourceFile } {
  const checker = program.getTypeChecker();
  const changed = ts.createSourceFile(file.fileName, `${text}\nexport {};`, file.languageVersion, true);
  const imports = importedFiles(checker, file);
  const host: ts.CompilerHost = {
    ...hostOver((name) => (name === file.fileName ? changed : program.getSourceFile(name))),
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map((literal) => {
        const resolvedFileName =
          importer === file.fileName
            ? imports.get(literal.text)
            : checker.getSymbolAtLocation(literal)?.declarations?.find(ts.isSourceFile)?.fileName;
        return {
          resolvedModule: resolvedFileName ? { resolvedFileName, extension: ts.Extension.Dts } : undefined,
        };
      }),
  };
  // The standard library comes in among the roots.
  const roots = program.getSourceFiles().map(({ fileName }) => fileName);
  return {
    program: ts.createProgram(roots, { ...program.getCompilerOptions(), noLib: true }, host),
    file: changed,
  };
}
