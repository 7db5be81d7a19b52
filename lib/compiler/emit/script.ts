import ts from "typescript";

const { factory } = ts;

/** What the emitter adds for JSX, in the form that a script can have. */
function asRequire({ importClause, moduleSpecifier }: ts.ImportDeclaration): ts.Statement {
  const { elements } = importClause?.namedBindings as ts.NamedImports;
  const names = factory.createObjectBindingPattern(
    elements.map(({ propertyName, name }) => factory.createBindingElement(undefined, propertyName, name)),
  );
  const call = factory.createCallExpression(factory.createIdentifier("require"), undefined, [
    moduleSpecifier,
  ]);
  return factory.createVariableStatement(undefined, [
    factory.createVariableDeclaration(names, undefined, undefined, call),
  ]);
}

/** Takes out what the emitter adds to make every file a module. */
export const withoutModuleSyntax: ts.TransformerFactory<ts.SourceFile> = () => (file) =>
  factory.updateSourceFile(
    file,
    file.statements
      .filter((statement) => !ts.isExportDeclaration(statement))
      .map((statement) => (ts.isImportDeclaration(statement) ? asRequire(statement) : statement)),
  );

/** As in Node, with top-level `await` too. The script's own `const module` must not clash with a parameter. */
export const wrapScript = (code: string): string =>
  `((exports, require, module) => async function () {\n${code.replace(/^#!.*/, "")}\n})`;
