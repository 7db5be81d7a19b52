import ts from "typescript";
import { callTracer } from "./build";
import { runVariable, valueVariable } from "@/lib/model/tracer-names";

const { factory } = ts;

/** A function body or the module: where the variables of its chains are declared. */
export interface Scope {
  depth: number;
  deepest: number;
}

const depthsOf = (scope: Scope): number[] => Array.from({ length: scope.deepest }, (_, depth) => depth);

export const runsOf = (scope: Scope): ts.Expression =>
  factory.createArrayLiteralExpression(
    depthsOf(scope).map((depth) => factory.createIdentifier(runVariable(depth))),
  );

export function declareVariables(scope: Scope): ts.Statement {
  const names = depthsOf(scope).flatMap((depth) => [runVariable(depth), valueVariable(depth)]);
  return factory.createVariableStatement(
    undefined,
    names.map((name) => factory.createVariableDeclaration(name)),
  );
}

/** Shows the tracer an error on its way out of a block, so that it can be pinned on the link in progress. */
export function guard(block: ts.Block, scope: Scope): ts.Statement {
  const error = factory.createIdentifier("error");
  const rethrow = factory.createThrowStatement(callTracer("threw", error, runsOf(scope)));
  return factory.createTryStatement(
    block,
    factory.createCatchClause("error", factory.createBlock([rethrow])),
    undefined,
  );
}

/** In a body a function may share its name with a `var` or another function, but not in the `try` that the body moves into. */
function withFunctionsAsVariables({ statements }: ts.Block): ts.Block {
  const hoisted = statements
    .filter(ts.isFunctionDeclaration)
    .flatMap(({ modifiers, asteriskToken, name, parameters, body }) => {
      if (!name || !body) return [];
      const keywords = modifiers?.filter(ts.isModifier);
      const value = factory.createFunctionExpression(
        keywords,
        asteriskToken,
        undefined,
        undefined,
        parameters,
        undefined,
        body,
      );
      return factory.createVariableStatement(undefined, [
        factory.createVariableDeclaration(name, undefined, undefined, value),
      ]);
    });
  return factory.createBlock(
    [...hoisted, ...statements.filter((statement) => !ts.isFunctionDeclaration(statement))],
    true,
  );
}

export function guardBody(body: ts.ConciseBody, scope: Scope): ts.Block {
  const block = ts.isBlock(body)
    ? withFunctionsAsVariables(body)
    : factory.createBlock([factory.createReturnStatement(body)]);
  return factory.createBlock([declareVariables(scope), guard(block, scope)], true);
}
