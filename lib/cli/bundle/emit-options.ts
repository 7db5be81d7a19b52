import ts from "typescript";

const KEPT = [
  "emitDecoratorMetadata",
  "experimentalDecorators",
  "jsxFactory",
  "jsxFragmentFactory",
  "jsxImportSource",
  "reactNamespace",
  "strict",
  "strictNullChecks",
  "verbatimModuleSyntax",
];

/** Those of the project's options that change what its code does. */
export function emitOptionsOf(settings: ts.CompilerOptions): ts.CompilerOptions {
  const { jsx, jsxFactory, target = ts.ScriptTarget.ESNext } = settings;
  const isAutomatic = jsx === ts.JsxEmit.ReactJSX || jsx === ts.JsxEmit.ReactJSXDev;
  return {
    ...Object.fromEntries(KEPT.map((name) => [name, settings[name]])),
    useDefineForClassFields: settings.useDefineForClassFields ?? target >= ts.ScriptTarget.ES2022,
    jsx: jsx === ts.JsxEmit.React || (jsxFactory && !isAutomatic) ? ts.JsxEmit.React : ts.JsxEmit.ReactJSX,
    // The newest target at which decorators and `using`, which browsers lack, are still compiled away.
    target: ts.ScriptTarget.ES2022,
    allowJs: true,
  };
}

/** How the project runs a file. `node` is an ES module that follows Node's rules for importing CommonJS. */
export function formatOf(program: ts.Program, fileName: string): "commonjs" | "node" | "bundler" {
  const { module = ts.ModuleKind.ESNext } = program.getCompilerOptions();
  if (/\.m[jt]s$/i.test(fileName)) return "node";
  if (/\.c[jt]s$/i.test(fileName) || module === ts.ModuleKind.CommonJS) return "commonjs";
  if (module < ts.ModuleKind.Node16 || module > ts.ModuleKind.NodeNext) return "bundler";
  return program.getSourceFile(fileName)?.impliedNodeFormat === ts.ModuleKind.ESNext ? "node" : "commonjs";
}
