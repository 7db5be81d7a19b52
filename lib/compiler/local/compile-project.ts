import ts from "typescript";
import { programOf, resolveLibrary } from "@/lib/compiler/emit/compile";
import { emit } from "@/lib/compiler/emit/emit";
import type { Resolve } from "@/lib/compiler/emit/imports";
import { optionsFor } from "@/lib/compiler/project/compiler-options";
import type { Checked } from "@/lib/compiler/project/project";
import type { Survey } from "@/lib/compiler/project/survey";
import { libraryFor, needsOf } from "@/lib/libraries/catalogue";
import { PROJECT_LOADER } from "@/lib/model/local-project";
import { honouredAmong } from "@/lib/model/options";
import {
  type Compiled,
  type Import,
  MAIN_MODULE,
  type Module,
  modulePlaceholder,
} from "@/lib/model/protocol";
import { TRACER } from "@/lib/model/tracer-names";
import { transpileModule } from "./transpile-module";

const DEFINITIONS = "project:definitions";
const LOADER = `${TRACER}.namespaces.get("${PROJECT_LOADER}")`;
const quote = JSON.stringify;

const plainModule = (name: string, code: string, imports: Import[]): Module => ({
  name,
  code,
  imports,
  mappings: [],
  chains: {},
});
const importOf = (name: string): string => `import ${quote(modulePlaceholder(name))};`;

function valueExports({ checker }: Checked, file: ts.SourceFile): ts.Symbol[] {
  const module = checker.getSymbolAtLocation(file);
  const target = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (module ? checker.getExportsOfModule(module) : []).filter(
    (symbol) => target(symbol).flags & ts.SymbolFlags.Value,
  );
}

/** What the opened file imports in place of one of the project's files. */
function facadeOf(checked: Checked, file: ts.SourceFile, main: Module): Module {
  const wanted = main.imports.flatMap(({ specifier, names }) => (specifier === file.fileName ? names : []));
  const names = [
    ...new Set([...valueExports(checked, file).map(({ name }) => name), ...wanted.map(([name]) => name)]),
  ];
  const code = [
    importOf(DEFINITIONS),
    ...names.map((name, at) => `let _${at}; export { _${at} as ${quote(name)} };`),
    `await ${LOADER}.load(${quote(file.fileName)}, (all) => { ${names.map((name, at) => `_${at} = all[${quote(name)}];`).join("")} });`,
  ];
  return plainModule(file.fileName, code.join("\n"), [{ specifier: DEFINITIONS, names: [] }]);
}

/** For the files that import the opened one in turn. */
function withExportsProvided(checked: Checked, main: Module): Module {
  const getters = valueExports(checked, checked.file).flatMap(({ name, declarations: [node] = [] }) => {
    const isOwn =
      node?.getSourceFile() === checked.file &&
      !(ts.isExportSpecifier(node) && node.parent.parent.moduleSpecifier);
    const local =
      isOwn &&
      (ts.isExportSpecifier(node) ? (node.propertyName ?? node.name) : ts.getNameOfDeclaration(node));
    return local && ts.isIdentifier(local) ? `get ${quote(name)}() { return ${local.text}; }` : [];
  });
  const line = `${LOADER}.provide(${quote(checked.file.fileName)}, { ${getters.join()} });`;
  return { ...main, code: `${line}\n${main.code}`, mappings: [[], ...main.mappings] };
}

/** The opened file, traced, with the project's own files that it reaches at run time. */
export function compileProject(written: Survey, checked: Checked, host: ts.ModuleResolutionHost): Compiled {
  const { program, file: opened } = checked;
  const settings = program.getCompilerOptions();
  const useDefineForClassFields = (settings.target ?? ts.ScriptTarget.ESNext) >= ts.ScriptTarget.ES2022;
  const survey = { ...written, options: { useDefineForClassFields, ...honouredAmong(settings) } };

  function ownFile(specifier: string, from: ts.SourceFile): ts.SourceFile | undefined {
    const mode = from.impliedNodeFormat === ts.ModuleKind.ESNext ? from.impliedNodeFormat : undefined;
    const found = ts.resolveModuleName(
      specifier,
      from.fileName,
      settings,
      host,
      undefined,
      undefined,
      mode,
    ).resolvedModule;
    const file = found && program.getSourceFile(found.resolvedFileName);
    return file && !file.isDeclarationFile && !file.fileName.includes("/node_modules/") ? file : undefined;
  }

  const direct = new Map<string, ts.SourceFile>();
  const resolve: Resolve = (specifier) => {
    const file = ownFile(specifier, opened);
    if (!file || file === opened) return resolveLibrary(specifier);
    direct.set(specifier, file);
    return { module: file.fileName };
  };
  const { module: main, syntaxError } = emit(MAIN_MODULE, survey, resolve, true);
  if (syntaxError) return { syntaxError };
  if (direct.size === 0) return { program: programOf([main], survey.needsDocument) };

  const reached = new Set(direct.values());
  const libraries: Import[] = [{ specifier: PROJECT_LOADER, library: PROJECT_LOADER, names: [] }];
  const definitions: string[] = [];
  let { needsDocument } = survey;
  for (const file of reached) {
    if (file === opened) continue;
    const { definition, imports, fault } = transpileModule(file, optionsFor(survey));
    if (fault)
      return { refusal: `The code was not run, because ${file.fileName} has a syntax error on ${fault}` };
    const paths: Record<string, string> = {};
    for (const specifier of imports) {
      const own = ownFile(specifier, file);
      const library = libraryFor(specifier)?.name;
      if (own) reached.add(own);
      if (own) paths[specifier] = own.fileName;
      else if (library) libraries.push({ specifier, library, names: [] });
    }
    needsDocument ||=
      /\b(document|window)\./.test(definition) || imports.some((name) => needsOf(name) === "document");
    definitions.push(`${quote(file.fileName)}: { paths: ${quote(paths)}, ${definition} }`);
  }

  const define = plainModule(DEFINITIONS, `${LOADER}.define({${definitions.join(",\n")}});`, libraries);
  if (main.isScript) {
    const required = [...direct].map(
      ([specifier, file]) =>
        `${TRACER}.namespaces.set(${quote(specifier)}, await ${LOADER}.load(${quote(file.fileName)}));`,
    );
    return {
      program: programOf([main, { ...define, code: define.code + required.join("") }], needsDocument),
    };
  }
  const facades = [...new Set(direct.values())].map((file) => facadeOf(checked, file, main));
  const entry = plainModule("project:entry", importOf(MAIN_MODULE), [{ specifier: MAIN_MODULE, names: [] }]);
  const modules = [
    reached.has(opened) ? withExportsProvided(checked, main) : main,
    define,
    ...facades,
    entry,
  ];
  return { program: programOf(modules, needsDocument) };
}
