import ts from "typescript";

/** Whether an identifier refers to a variable or a type, as opposed to naming a member, a label or a declaration. */
function isReference(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === node && !ts.isImportTypeNode(parent.parent);
  if (ts.isJsxOpeningLikeElement(parent)) return !/^[a-z]/.test(node.text);
  if (ts.isTypeReferenceNode(parent)) return node.text !== "const";
  if (ts.isJsxClosingElement(parent) || ts.isJsxNamespacedName(parent)) return false;
  const { name, propertyName, label, qualifier } = parent as unknown as Record<string, unknown>;
  return node.text !== "" && node.text !== "this" && ![name, propertyName, label, qualifier].includes(node);
}

const DECLARERS = [
  ts.isVariableDeclaration,
  ts.isParameter,
  ts.isBindingElement,
  ts.isFunctionDeclaration,
  ts.isFunctionExpression,
  ts.isClassLike,
  ts.isInterfaceDeclaration,
  ts.isTypeAliasDeclaration,
  ts.isTypeParameterDeclaration,
  ts.isEnumDeclaration,
  ts.isEnumMember,
  ts.isModuleDeclaration,
  ts.isImportClause,
  ts.isImportSpecifier,
  ts.isNamespaceImport,
  ts.isImportEqualsDeclaration,
];

const isScope = (node: ts.Node): boolean => ts.isFunctionLike(node) || ts.isSourceFile(node);

/**
 * The names that a file uses and does not declare, each with its uses. It needs no checker, so it can decide
 * which declarations to fetch. A declaration counts for the whole of the function that it stands in.
 */
export function freeNamesOf(file: ts.SourceFile): Map<string, ts.Identifier[]> {
  const scopes = new Map<string, Set<ts.Node | undefined>>();
  const uses: ts.Identifier[] = [];
  const free = new Map<string, ts.Identifier[]>();
  const addFree = (node: ts.Identifier): unknown =>
    free.get(node.text)?.push(node) ?? free.set(node.text, [node]);

  function visit(node: ts.Node): void {
    if (!ts.isIdentifier(node)) return void ts.forEachChild(node, visit);
    const { parent, text } = node;
    if (isReference(node)) uses.push(node);
    else if (ts.isPropertyAccessExpression(parent)) {
      if (ts.isIdentifier(parent.expression) && parent.expression.text === "globalThis") addFree(node);
    } else if ((parent as ts.NamedDeclaration).name === node && DECLARERS.some((is) => is(parent)))
      scopes.set(text, (scopes.get(text) ?? new Set()).add(ts.findAncestor(parent.parent, isScope)));
  }
  visit(file);

  for (const use of uses) {
    const declaredIn = scopes.get(use.text);
    if (!declaredIn || !ts.findAncestor(use, (node) => declaredIn.has(node))) addFree(use);
  }
  return free;
}
