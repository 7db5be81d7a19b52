import ts from "typescript";
import { lineAt } from "@/lib/compiler/chains/positions";
import type { ChainSyntax } from "@/lib/compiler/chains/syntax";
import type { Wrap } from "./arguments";
import { arrow, callTracer } from "./build";
import { flattenChain } from "./flatten";
import { quoteSteps } from "./quoted-source";
import {
  declareVariables,
  guard,
  guardBody,
  redeclaresParameter,
  runsOf,
  type Scope,
  splitDirectives,
} from "./scope";
import { withTick } from "./ticks";
import { tracedChains } from "./traced-chains";

const { factory } = ts;

/** A transformer that traces chains. It fills `plan` with the steps of each traced chain, by id. */
export function instrument(plan: Record<number, string[]>): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => {
    const chains = new Map<ts.Node, ChainSyntax>(tracedChains(file).map((chain) => [chain.node, chain]));

    const marks = new Map<ts.Node, Wrap>();

    function visitBody(body: ts.ConciseBody): ts.ConciseBody {
      const scope: Scope = { depth: 0, deepest: 0 };
      const visited = visit(body, scope) as ts.ConciseBody;
      return scope.deepest === 0 ? visited : guardBody(visited, scope);
    }

    function visitChain(chain: ChainSyntax, scope: Scope | undefined): ts.Expression {
      // A default value or a field has no body to declare variables in, so it gets one.
      if (!scope) return factory.createCallExpression(arrow([], visitBody(chain.node)), undefined, []);
      plan[chain.id] = quoteSteps(chain);
      const depth = scope.depth++;
      scope.deepest = Math.max(scope.deepest, scope.depth);
      const flat = flattenChain(chain, file, depth, (node, wrappers) => {
        for (const [inner, wrap] of wrappers ?? []) marks.set(inner, wrap);
        return (node === chain.node ? visitChildren(node, scope) : visit(node, scope)) as typeof node;
      });
      scope.depth--;
      return flat;
    }

    function visitChildren(node: ts.Node, scope: Scope | undefined): ts.Node {
      const body = ts.isFunctionLike(node) && "body" in node ? node.body : undefined;
      const isScopeless = ts.isParameter(node) || ts.isPropertyDeclaration(node);
      return ts.visitEachChild(
        node,
        (child) => {
          if (child === body)
            return redeclaresParameter(node as ts.SignatureDeclaration, body)
              ? body
              : withTick(body, visitBody(body));
          const visited = visit(child, isScopeless && !ts.isComputedPropertyName(child) ? undefined : scope);
          return ts.isIterationStatement(node, false) ? withTick(child, visited) : visited;
        },
        context,
      );
    }

    function visit(node: ts.Node, scope: Scope | undefined): ts.Node {
      // The emitter works out enum values from their source.
      if (ts.isEnumDeclaration(node)) return node;
      const chain = chains.get(node);
      if (chain) return visitChain(chain, scope);

      const visited = visitChildren(node, scope);
      const wrap = marks.get(node);
      if (wrap) return wrap(visited as ts.Expression);
      if (ts.isThrowStatement(visited)) {
        const line = factory.createNumericLiteral(lineAt(file, node.getStart(file)));
        return factory.updateThrowStatement(visited, callTracer("throwing", visited.expression, line));
      }
      const catchesOrCleansUp = ts.isTryStatement(node.parent) || ts.isCatchClause(node.parent);
      if (catchesOrCleansUp && ts.isBlock(visited) && visited !== node && scope?.deepest) {
        return factory.createBlock([guard(visited, scope)], true);
      }
      return visited;
    }

    const scope: Scope = { depth: 0, deepest: 0 };
    const visited = visitChildren(file, scope) as ts.SourceFile;
    if (scope.deepest === 0) return visited;
    // Imports and exports cannot stand in a `try`, so the runtime asks for these runs itself.
    const register = factory.createExpressionStatement(callTracer("topLevel", arrow([], runsOf(scope))));
    const [directives, rest] = splitDirectives(visited.statements);
    return factory.updateSourceFile(visited, [...directives, declareVariables(scope), register, ...rest]);
  };
}
