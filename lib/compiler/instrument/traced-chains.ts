// Chooses what to trace from syntax alone, so that a run never waits for the checker.
import ts from "typescript";
import { findChains, isListed } from "@/lib/compiler/chains/find-chains";
import { chainsAround, isPlain } from "@/lib/compiler/chains/listing";
import { isNamedPipe } from "@/lib/compiler/chains/pipe-stages";
import {
  type ChainSyntax,
  isInvocation,
  isWriteTarget,
  type LinkSyntax,
  userOf,
} from "@/lib/compiler/chains/syntax";
import { BUILT_IN_METHODS } from "@/lib/model/built-in-methods";
import { mayBePipe } from "./pipe-safety";

const ITERATOR_METHODS = new Set(
  BUILT_IN_METHODS.filter(({ owner }) => owner === "Iterator").map(({ name }) => name),
);

const isTagInOptionalChain = ({ call }: LinkSyntax): boolean =>
  call !== undefined &&
  ts.isTaggedTemplateExpression(call) &&
  (call.flags & ts.NodeFlags.OptionalChain) !== 0;

function canBeTraced({ node, links }: ChainSyntax): boolean {
  // `delete a?.b` has no value to hand over between its links.
  if (ts.isOptionalChain(node) && isWriteTarget(node)) return false;
  // These are errors that the engine has to see as they were written.
  return !links.some(isTagInOptionalChain) && !(isInvocation(node) && isWriteTarget(node));
}

/** Where a value is looped over, spread or taken apart, the engine's error messages quote its source. */
function isOnlyPassedOn(node: ts.Expression): boolean {
  const user = userOf(node);
  if (ts.isVariableDeclaration(user)) return ts.isIdentifier(user.name);
  if (ts.isCallExpression(user)) return user.arguments.pos <= node.pos && !isNamedPipe(user);
  if (ts.isNewExpression(user)) return user.expression.end <= node.pos;
  if (ts.isBinaryExpression(user))
    return user.operatorToken.kind === ts.SyntaxKind.EqualsToken && ts.isIdentifier(user.left);
  return ts.isExpressionStatement(user) || ts.isReturnStatement(user) || ts.isArrowFunction(user);
}

const mayRepeat = (node: ts.Node): boolean =>
  !!ts.findAncestor(
    node,
    (up) => ts.isFunctionLike(up) || ts.isClassLike(up) || ts.isIterationStatement(up, false),
  );

/** The names under which the file declares generator functions. */
function generatorNames(node: ts.Node, names = new Set<string>()): Set<string> {
  if ((ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node)) && node.asteriskToken) {
    const name = ts.getNameOfDeclaration(node);
    if (name && ts.isIdentifier(name)) names.add(name.text);
  }
  ts.forEachChild(node, (child) => void generatorNames(child, names));
  return names;
}

const mayBeIteratorHelper = ({ access, call }: LinkSyntax): boolean =>
  !!call && !!access && ts.isPropertyAccessExpression(access) && ITERATOR_METHODS.has(access.name.text);

export function tracedChains(file: ts.SourceFile): ChainSyntax[] {
  const all = findChains(file);
  const listed = new Set(all.filter((chain) => isListed(chain, file)));
  const around = new Set(chainsAround(all, listed));
  // A chain can say that a generator was used up only if the generator was followed from its start.
  const generators = all.some(({ links }) => links.some(mayBeIteratorHelper))
    ? generatorNames(file)
    : undefined;
  const startsGenerator = (node: ts.Expression): boolean =>
    ts.isCallExpression(node) && ts.isIdentifier(node.expression) && !!generators?.has(node.expression.text);

  function isWorthTracing(chain: ChainSyntax): boolean {
    const { node, links } = chain;
    if (listed.has(chain)) return true;
    // Plain reads, arithmetic and calls such as `f(x)` fill hot loops and deep recursion.
    if (links.length > 0) return !isPlain(chain) && links.some((link) => link.call);
    return (
      isOnlyPassedOn(node) &&
      (around.has(chain) || !mayRepeat(node) || mayBePipe(node) || startsGenerator(node))
    );
  }
  return all.filter((chain) => isWorthTracing(chain) && canBeTraced(chain));
}
