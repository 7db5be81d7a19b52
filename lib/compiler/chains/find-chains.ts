import ts from "typescript";
import { isPipe } from "./pipe-stages";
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

const isPipeCall = (node: ts.Node): boolean => ts.isCallExpression(node) && isPipe(node);

/** Every chain, however short, outer before inner. It needs no binding and uses no recursion. */
export function findChains(file: ts.SourceFile): ChainSyntax[] {
  const chains: ChainSyntax[] = [];
  const waiting: ts.Node[] = [file];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (holdsNoValues(node)) continue;
    let inside = childrenOf(node);
    if (isAccess(node) || isInvocation(node)) {
      const { head, links } = readChain(node);
      // A call of a free `pipe` has no links, but its stages are worth listing.
      if (links.length > 0 || isPipeCall(node)) {
        chains.push({ id: chains.length, node, head, links });
        inside = [...(isInvocation(head) ? childrenOf(head) : [head]), ...links.flatMap(operandsOf)];
      }
    }
    for (const child of inside.reverse()) waiting.push(child);
  }
  return chains;
}

/** Whether the inspector lists the chain wherever the cursor is. */
export function isListed({ head, links }: ChainSyntax, file: ts.SourceFile): boolean {
  const headCalls = isInvocation(head) || ts.isNewExpression(head) ? 1 : 0;
  const calls = headCalls + links.filter((link) => link.call).length;
  return (
    isPipeCall(head) ||
    calls >= 2 ||
    links.length >= 3 ||
    links.some((link) => isPipeCall(link.node) || startsLine(link, file))
  );
}
