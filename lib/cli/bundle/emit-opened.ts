// The opened file stays out of the bundle: it keeps its names and lines, and an edit needs no new bundle.
// It becomes CommonJS that awaits its imports, so its functions are exported before a module in a cycle runs.
import ts from "typescript";
import { findEarlyError } from "@/lib/compiler/emit/early-errors";
import { type Emitted, mappingsOf } from "@/lib/compiler/emit/emit";
import { withoutModuleSyntax } from "@/lib/compiler/emit/script";
import { instrument } from "@/lib/compiler/instrument/instrument";
import { exposePrivateFields } from "@/lib/compiler/instrument/private-fields";
import { ALLOWED_IN_SCRIPTS, toProblem } from "@/lib/compiler/project/problems";
import type { Checked } from "@/lib/compiler/project/project";
import type { Survey } from "@/lib/compiler/project/survey";
import { MAIN_MODULE, type Module } from "@/lib/model/protocol";
import { TRACER } from "@/lib/model/tracer-names";
import { IMPORT_META, type Kind } from "./build-bundle";
import { enumUsesIn, inlineEnums } from "./const-enums";
import { dropBlanked } from "./drop-blanked";
import { emitOptionsOf } from "./emit-options";
import { PROJECT, quote } from "./shims";

const { factory } = ts;
type Transformer = ts.TransformerFactory<ts.SourceFile>;

export type Request = [kind: Kind, specifier: string];

const META = `${TRACER}Meta`;
const IMPORT = `${TRACER}Import`;

/** Node's globals, by the expression that gives each. */
const GLOBALS: Record<string, [value: string, module?: string]> = {
  process: ['require("node:process")', "node:process"],
  Buffer: ['require("node:buffer").Buffer', "node:buffer"],
  global: ["globalThis"],
  __dirname: ['"/"'],
  __filename: ['"/index.js"'],
  setImmediate: ["(work, ...args) => setTimeout(work, 0, ...args)"],
  clearImmediate: ["clearTimeout"],
};

const isImport = (node: ts.Statement): boolean =>
  ts.isImportDeclaration(node) || (ts.isExportDeclaration(node) && !!node.moduleSpecifier);

/** What an ES module has and CommonJS lacks: imports that run first, `import.meta` and `import()`. */
const keepModuleRules =
  (requests: Request[], hoists: boolean): Transformer =>
  (context) => {
    function visit(node: ts.Node): ts.Node {
      if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword)
        return factory.createIdentifier(META);
      const visited = ts.visitEachChild(node, visit, context);
      if (!ts.isCallExpression(visited) || visited.expression.kind !== ts.SyntaxKind.ImportKeyword)
        return visited;
      const [specifier] = visited.arguments;
      if (specifier && ts.isStringLiteralLike(specifier)) requests.push(["import", specifier.text]);
      return factory.updateCallExpression(
        visited,
        factory.createIdentifier(IMPORT),
        undefined,
        visited.arguments,
      );
    }
    return (written) => {
      const file = ts.visitEachChild(written, visit, context);
      if (!hoists) return file;
      const { statements } = file;
      return factory.updateSourceFile(file, [
        ...statements.filter(isImport),
        ...statements.filter((one) => !isImport(one)),
      ]);
    };
  };

/** Notes each `require`, and awaits those that the compiler wrote for an `import`. */
const awaitImports =
  (requests: Request[]): Transformer =>
  (context) => {
    function visit(node: ts.Node): ts.Node {
      const isRequire =
        ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "require";
      const specifier = isRequire && node.arguments[0];
      if (!specifier || !ts.isStringLiteralLike(specifier)) return ts.visitEachChild(node, visit, context);
      const parent: ts.Node | undefined = ts.getOriginalNode(specifier).parent;
      const isWritten = parent && (ts.isCallExpression(parent) || ts.isExternalModuleReference(parent));
      requests.push([isWritten ? "require" : "import", specifier.text]);
      if (isWritten) return node;
      return factory.createAwaitExpression(
        factory.createCallExpression(factory.createIdentifier(IMPORT), undefined, [specifier]),
      );
    }
    return (file) => ts.visitEachChild(file, visit, context);
  };

/** `kept` is the file's text with the parts that must not run blanked out. */
export function emitOpened(
  { file, isScript }: Survey,
  checked: Checked,
  kept?: string,
): Emitted & { requests: Request[] } {
  const settings = checked.program.getCompilerOptions();
  const chains: Module["chains"] = {};
  const requests: Request[] = [];
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(file.text, {
    fileName: file.fileName,
    compilerOptions: {
      ...emitOptionsOf(settings),
      module: isScript ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS,
      moduleDetection: ts.ModuleDetectionKind.Force,
      sourceMap: true,
      removeComments: true,
    },
    reportDiagnostics: true,
    transformers: {
      before: [
        instrument(chains),
        ...(kept === undefined ? [] : [dropBlanked(kept)]),
        inlineEnums(enumUsesIn(checked.program, checked.file)),
        keepModuleRules(requests, settings.module !== ts.ModuleKind.CommonJS),
      ],
      after: [...(isScript ? [withoutModuleSyntax] : []), awaitImports(requests), exposePrivateFields],
    },
  });
  const body = outputText.replace(/^#!.*/, "").replace(/\/\/# sourceMappingURL=\S*$/, "");
  const globals = Object.entries(GLOBALS).filter(([name]) => new RegExp(`(?<![.\\w])${name}\\b`).test(body));
  for (const [, [, module]] of globals) if (module) requests.push(["require", module]);
  const prelude = [
    `${PROJECT}.opened = module;`,
    `const { require, import: ${IMPORT} } = ${PROJECT}, ${META} = ${quote(IMPORT_META)};`,
    ...globals.map(([name, [value]]) => `const ${name} = ${value};`),
  ];
  const fault = diagnostics?.find(({ file, code }) => file && !(isScript && ALLOWED_IN_SCRIPTS.has(code)));
  return {
    module: {
      name: MAIN_MODULE,
      code: `((exports, _require, module) => { ${prelude.join(" ")} return async function () {\n${body}\n}; })`,
      mappings: [[], ...mappingsOf(sourceMapText, file)],
      chains,
      imports: [],
      isScript: true,
    },
    syntaxError: fault ? toProblem(fault, file) : findEarlyError(file),
    requests,
  };
}
