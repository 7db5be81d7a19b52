import ts from "typescript";

function tokensOf(node) {
  if (ts.isUnionTypeNode(node)) return node.types.map(tokensOf).sort().join(" | ");
  const parts = node.getChildren();
  if (parts.length === 0) return node.getText().replaceAll('"', "'");
  return parts
    .map(tokensOf)
    .filter((text) => text !== "" && text !== ";")
    .join(" ");
}

/** A type's text in a form that ignores spacing, quotes and the order of a union's members, and nothing else. */
export function sortUnions(type) {
  const file = ts.createSourceFile("type.ts", `type T = ${type}`, ts.ScriptTarget.ESNext, true);
  if (file.parseDiagnostics.length > 0) throw new Error(`This is not a type: ${type}`);
  return tokensOf(file.statements[0].type);
}
