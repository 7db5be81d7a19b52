import ts from "typescript";
import { isNamedPipe } from "./pipe-stages";
import { startsLine } from "./positions";
import { type ChainSyntax, isAccess, isInvocation, operandsOf, readChain } from "./syntax";

function holdsNoValues(node: ts.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  return ts.isInterfaceDeclaration(node) || (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node));
}

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  ts.forEachChild(node, (child) => void children.push(child));
  return children;
}

const isPipeCall = (node: ts.Node): boolean => ts.isCallExpression(node) && isNamedPipe(node);

const isCall = (node: ts.Node): node is ts.Expression => isInvocation(node) || ts.isNewExpression(node);

const isSuperCall = (node: ts.Node): boolean =>
  ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;

const found = new WeakMap<ts.SourceFile, readonly ChainSyntax[]>();

/** Every chain, down to a lone `f(x)`, outer before inner. It needs no binding and uses no recursion. */
export function findChains(file: ts.SourceFile): readonly ChainSyntax[] {
  const known = found.get(file);
  if (known) return known;
  const chains: ChainSyntax[] = [];
  const waiting: ts.Node[] = [file];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (holdsNoValues(node)) continue;
    let inside = childrenOf(node);
    if (isAccess(node) || (isCall(node) && !isSuperCall(node))) {
      const { head, links } = readChain(node);
      chains.push({ id: chains.length, node, head, links });
      inside = [...(isCall(head) ? childrenOf(head) : [head]), ...links.flatMap(operandsOf)];
    }
    for (const child of inside.reverse()) waiting.push(child);
  }
  found.set(file, chains);
  return chains;
}

/** Whether the chain is listed for how it is written. `listChains` has the whole rule. */
export function isListed({ head, links }: ChainSyntax, file: ts.SourceFile): boolean {
  const headCalls = isCall(head) ? 1 : 0;
  const calls = headCalls + links.filter((link) => link.call).length;
  return (
    isPipeCall(head) ||
    calls >= 2 ||
    links.length >= 3 ||
    links.some((link) => isPipeCall(link.node) || startsLine(link, file))
  );
}
