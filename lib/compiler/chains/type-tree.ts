import ts from "typescript";
import type { TypeBranch, TypeMember, TypeTree } from "@/lib/model/type-tree";

/** Deeper parts stay text, so that reading a tree cannot overflow the stack. */
const MAX_DEPTH = 60;

let printer: ts.Printer | undefined;

/** For nodes that the checker made. It prints them with no source file too. */
export const printNode = (node: ts.Node): string =>
  ts.tokenToString(node.kind) ??
  (printer ??= ts.createPrinter({ removeComments: true })).printNode(
    ts.EmitHint.Unspecified,
    node,
    undefined as unknown as ts.SourceFile,
  );

function memberOf(node: ts.TypeElement, depth: number): TypeMember {
  const isIndex = ts.isIndexSignatureDeclaration(node);
  const name = isIndex ? `[${printNode(node.parameters[0])}]` : node.name ? printNode(node.name) : "()";
  if (!(isIndex || ts.isPropertySignature(node)) || !node.type)
    return { name, signatures: printNode(node).replace(/;$/, "") };
  const label = `${node.modifiers?.length ? "readonly " : ""}${name}${node.questionToken ? "?" : ""}`;
  return { name, ...(label !== name && { label }), type: treeOf(node.type, depth) };
}

function membersOf(node: ts.TypeLiteralNode, depth: number): TypeMember[] {
  const members: TypeMember[] = [];
  for (const member of node.members.map((one) => memberOf(one, depth))) {
    const last = members.at(-1);
    if (last?.name === member.name && last.signatures) last.signatures += `; ${member.signatures}`;
    else members.push(member);
  }
  return members;
}

/** The checker leaves its symbol on each name that it makes. That is undeclared, so the tests of lanes guard it. */
function parametersOf(typeName: ts.EntityName, count: number): string[] | undefined {
  const { symbol } = (ts.isIdentifier(typeName) ? typeName : typeName.right) as { symbol?: ts.Symbol };
  return symbol?.declarations
    ?.filter(
      (node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
    )
    .map(ts.getEffectiveTypeParameterDeclarations)
    .find(({ length }) => length >= count)
    ?.slice(0, count)
    .map(({ name }) => name.text);
}

function branchOf(node: ts.TypeNode, depth: number): TypeBranch | undefined {
  const all = (nodes: readonly ts.TypeNode[]): TypeTree[] => nodes.map((one) => treeOf(one, depth));
  if (ts.isUnionTypeNode(node)) return { kind: "union", items: all(node.types) };
  if (ts.isIntersectionTypeNode(node)) return { kind: "intersection", items: all(node.types) };
  if (ts.isTupleTypeNode(node)) return { kind: "tuple", items: all(node.elements) };
  if (ts.isArrayTypeNode(node)) return { kind: "array", element: treeOf(node.elementType, depth) };
  if (ts.isTypeLiteralNode(node)) return { kind: "object", members: membersOf(node, depth) };
  if (ts.isTypeReferenceNode(node) && node.typeArguments?.length) {
    const parameters = parametersOf(node.typeName, node.typeArguments.length);
    return { kind: "generic", name: printNode(node.typeName), items: all(node.typeArguments), parameters };
  }
  if (ts.isFunctionTypeNode(node) && !node.typeParameters) {
    const parameters = node.parameters.map(printNode).join(", ");
    return { kind: "function", parameters, result: treeOf(node.type, depth) };
  }
  if (ts.isParenthesizedTypeNode(node)) {
    const inner = branchOf(node.type, depth);
    return inner && { ...inner, isBracketed: true };
  }
  const isReadonly = ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword;
  if (isReadonly && ts.isArrayTypeNode(node.type))
    return { kind: "array", element: treeOf(node.type.elementType, depth), isReadonly };
}

export const treeOf = (node: ts.TypeNode, depth = 0): TypeTree =>
  (depth < MAX_DEPTH && branchOf(node, depth + 1)) || printNode(node);
