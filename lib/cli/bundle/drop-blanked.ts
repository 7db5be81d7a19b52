// Takes the parts that must not run out of the opened file. The tracing comes first, so chains keep the ids of the whole text.
import ts from "typescript";

/** What a top-level statement declares. */
function namesIn(node: ts.Node): ts.Identifier[] {
  const { name } = node as ts.NamedDeclaration;
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesIn);
  if (ts.isImportDeclaration(node)) return node.importClause ? namesIn(node.importClause) : [];
  if (ts.isImportClause(node))
    return [node.name, node.namedBindings].flatMap((one) => (one ? namesIn(one) : []));
  if (ts.isNamedImports(node) || ts.isObjectBindingPattern(node)) return node.elements.flatMap(namesIn);
  return ts.isIdentifier(node) ? [node] : name ? namesIn(name) : [];
}

/** `kept` is the file's text with those parts blanked out. */
export const dropBlanked =
  (kept: string): ts.TransformerFactory<ts.SourceFile> =>
  (context) =>
  (file) => {
    const isBlank = (node: ts.Node): boolean =>
      node.pos >= 0 && /^[\s;]*$/.test(kept.slice(node.getStart(), node.end));
    const { statements } = ts.getOriginalNode(file, ts.isSourceFile);
    const gone = new Set(statements.flatMap(namesIn).flatMap((name) => (isBlank(name) ? name.text : [])));

    function visit(node: ts.Node): ts.Node | undefined {
      const written = ts.getOriginalNode(node);
      const isListed = ts.isDecorator(written) || ts.isClassElement(written) || ts.isStatement(written);
      if (isListed && !ts.isEmptyStatement(written) && isBlank(written)) return undefined;
      if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeNode(node)) return node;
      // A new identifier is tied to no import or export, so it finds a global that stands in for one.
      if (ts.isIdentifier(node) && gone.has(node.text))
        return ts.setSourceMapRange(ts.factory.createIdentifier(node.text), node);
      return ts.visitEachChild(node, visit, context);
    }
    return ts.visitEachChild(file, visit, context);
  };
