import ts from "typescript";
import { lineAt } from "@/lib/compiler/chains/positions";
import { callTracer } from "@/lib/compiler/instrument/build";
import { type Import, modulePlaceholder } from "@/lib/model/protocol";

const { factory } = ts;

/** Says where an import comes from: a library, another module of the program by its name, or nowhere. */
export type Resolve = (specifier: string) => { library: string } | { module: string } | undefined;

/** How TypeScript's own module transformers tell an imported name from a local one. It is not in its declarations. */
interface ResolvingContext {
  getEmitResolver(): { getReferencedImportDeclaration(name: ts.Identifier): ts.Node | undefined };
}

function exportsWantedBy(node: ts.ImportDeclaration | ts.ExportDeclaration): [string, ts.Node][] {
  const clause = ts.isImportDeclaration(node) ? node.importClause : undefined;
  const list = ts.isImportDeclaration(node) ? clause?.namedBindings : node.exportClause;
  const named = list && "elements" in list ? [...list.elements] : [];
  return [
    ...(clause?.name ? [["default", clause.name] as [string, ts.Node]] : []),
    ...named.map((element): [string, ts.Node] => [(element.propertyName ?? element.name).text, element]),
  ];
}

/** Turns each read of a name from a module that is not on offer into a call that throws. */
function failOnUse(context: ts.TransformationContext, missingNames: Map<string, string>): void {
  const resolver = (context as ts.TransformationContext & ResolvingContext).getEmitResolver();
  function substitute(node: ts.Node): ts.Expression | undefined {
    if (!ts.isIdentifier(node)) return undefined;
    const specifier = missingNames.get(node.text);
    if (specifier === undefined || !resolver.getReferencedImportDeclaration(node)) return undefined;
    const call = callTracer(
      "missing",
      factory.createStringLiteral(specifier),
      factory.createStringLiteral(node.text),
    );
    return ts.setSourceMapRange(factory.createParenthesizedExpression(call), node);
  }
  const { onSubstituteNode } = context;
  context.enableSubstitution(ts.SyntaxKind.Identifier);
  context.enableSubstitution(ts.SyntaxKind.ShorthandPropertyAssignment);
  context.onSubstituteNode = (hint, original) => {
    const node = onSubstituteNode(hint, original);
    if (hint === ts.EmitHint.Expression) return substitute(node) ?? node;
    const value = ts.isShorthandPropertyAssignment(node) && substitute(node.name);
    return value ? factory.createPropertyAssignment(node.name.text, value) : node;
  };
}

/** Leaves a placeholder for each import, since only the sandbox knows the address of a module. */
export function markImports(
  file: ts.SourceFile,
  imports: Import[],
  resolve: Resolve,
): ts.TransformerFactory<ts.SourceFile> {
  return (context) => {
    const missingNames = new Map<string, string>();
    failOnUse(context, missingNames);

    function placeholder(written: string, wanted: [string, ts.Node][]): ts.Expression {
      const found = resolve(written);
      const specifier = found && "module" in found ? found.module : written;
      imports.push({
        specifier,
        library: found && "library" in found ? found.library : undefined,
        names: wanted.map(([name, node]) => [name, lineAt(file, Math.max(0, ts.getOriginalNode(node).end))]),
      });
      return factory.createStringLiteral(modulePlaceholder(specifier));
    }

    function visit(node: ts.Node): ts.Node {
      if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
        const [specifier] = node.arguments;
        if (specifier && ts.isStringLiteralLike(specifier)) {
          if (!resolve(specifier.text)) return callTracer("missingImport", specifier);
          return factory.updateCallExpression(node, node.expression, undefined, [
            placeholder(specifier.text, []),
          ]);
        }
      }
      if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
        return ts.visitEachChild(node, visit, context);
      const { moduleSpecifier: specifier } = node;
      if (!specifier || !ts.isStringLiteralLike(specifier)) return node;
      const address = placeholder(specifier.text, exportsWantedBy(node));
      // Attributes such as `with { type: "json" }` would make the engine refuse the stand-in.
      if (ts.isExportDeclaration(node))
        return factory.updateExportDeclaration(node, undefined, false, node.exportClause, address, undefined);
      const note = (name: ts.Node): void => {
        if (ts.isIdentifier(name)) missingNames.set(name.text, specifier.text);
        else if (ts.isImportSpecifier(name)) note(name.name);
        else ts.forEachChild(name, note);
      };
      if (node.importClause && !resolve(specifier.text)) note(node.importClause);
      return factory.updateImportDeclaration(node, undefined, node.importClause, address, undefined);
    }
    return (transformed) => ts.visitEachChild(transformed, visit, context);
  };
}
