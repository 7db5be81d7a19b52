import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import ts from "typescript";
import { instrument } from "@/lib/compiler/instrument/instrument";
import { exposePrivateFields } from "@/lib/compiler/instrument/private-fields";
import { type Module, modulePlaceholder } from "@/lib/model/protocol";
import type { Problem } from "@/lib/model/analysis";
import { toProblem } from "@/lib/compiler/project/problems";
import { COMPILER_OPTIONS } from "@/lib/compiler/project/project";

// The newest target at which decorators and `using`, which browsers lack, are still compiled away.
const EMIT_OPTIONS = {
  ...COMPILER_OPTIONS,
  target: ts.ScriptTarget.ES2022,
  sourceMap: true,
  removeComments: true,
};

export interface Emitted {
  module: Module;
  /** What the JavaScript imports, as written. Imports of types alone are gone. */
  imports: string[];
  syntaxError?: Problem;
}

/** Leaves a placeholder for each import, since only the sandbox knows the address of a module. */
function markImports(
  imports: Set<string>,
  nameOf: (specifier: string) => string,
): ts.TransformerFactory<ts.SourceFile> {
  return (context) => {
    function visit(node: ts.Node): ts.Node {
      let specifier: ts.Node | undefined;
      if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) specifier = node.moduleSpecifier;
      if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
        [specifier] = node.arguments;
      return ts.visitEachChild(
        node,
        (child) => {
          if (child !== specifier || !ts.isStringLiteralLike(child)) return visit(child);
          imports.add(child.text);
          return ts.factory.createStringLiteral(modulePlaceholder(nameOf(child.text)));
        },
        context,
      );
    }
    return (file) => ts.visitEachChild(file, visit, context);
  };
}

export function emit(
  name: string,
  text: string,
  nameOf: (specifier: string) => string,
  traced: boolean,
): Emitted {
  const chains: Module["chains"] = {};
  const imports = new Set<string>();
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(text, {
    fileName: name,
    compilerOptions: EMIT_OPTIONS,
    reportDiagnostics: true,
    transformers: {
      before: traced ? [instrument(chains)] : [],
      after: [markImports(imports, nameOf), ...(traced ? [exposePrivateFields] : [])],
    },
  });
  const fault = diagnostics?.find((diagnostic) => diagnostic.file);
  return {
    module: {
      name,
      code: outputText.replace(/\/\/# sourceMappingURL=\S*$/, ""),
      mappings: sourceMapText ? decodedMappings(new TraceMap(sourceMapText)) : [],
      chains,
    },
    imports: [...imports],
    syntaxError: fault?.file && toProblem(fault, fault.file),
  };
}
