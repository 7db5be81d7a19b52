// Checks on how an answer is written, for tasks that ask for a way of writing it.
import ts from "typescript";
import { findChains } from "@/lib/compiler/chains/find-chains";
import { lineAt } from "@/lib/compiler/chains/positions";
import { isInvocation } from "@/lib/compiler/chains/syntax";
import { descendants, isInside } from "@/lib/compiler/flow/tree";

export function chainFault(answer: ts.SourceFile, name: string, calls: number): string | undefined {
  const owners = descendants(answer).filter((node) => {
    const declared = (node as ts.NamedDeclaration).name;
    return (
      !ts.isPropertyAccessExpression(node) && declared && ts.isIdentifier(declared) && declared.text === name
    );
  });
  const longest = Math.max(
    0,
    ...findChains(answer)
      .filter(({ node }) => owners.some((owner) => isInside(node, owner)))
      .map(
        ({ head, links }) =>
          links.filter(({ call }) => call).length + (links.length > 0 && isInvocation(head) ? 1 : 0),
      ),
  );
  if (longest >= calls) return undefined;
  const found = longest < 2 ? "no chain" : `one of ${longest}`;
  return `Expected \`${name}\` to hold a chain of at least ${calls} calls, but found ${found}.`;
}

function escapeOf(node: ts.Node): string {
  if (ts.isNonNullExpression(node)) return "!";
  if (node.kind === ts.SyntaxKind.AnyKeyword) return "any";
  return ts.isAssertionExpression(node) && node.type.getText() !== "const" ? "cast" : "";
}

export function escapeFault(answer: ts.SourceFile, forbidden: string[]): string | undefined {
  const found = descendants(answer).find((node) => forbidden.includes(escapeOf(node)));
  const name = found && escapeOf(found).replace(/!|any/, "`$&`");
  return found && `Expected no ${name}, but found one on line ${lineAt(answer, found.end)}.`;
}
