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
function withFunctionsAsVariables(statements: ts.Statement[]): ts.Block {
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

/** Directives such as "use strict" count only at the very start. */
export function splitDirectives(statements: readonly ts.Statement[]): [ts.Statement[], ts.Statement[]] {
  const end = statements.findIndex(
    (one) => !ts.isExpressionStatement(one) || !ts.isStringLiteral(one.expression),
  );
  return end < 0 ? [[...statements], []] : [statements.slice(0, end), statements.slice(end)];
}

function boundNames(name: ts.BindingName | undefined): string[] {
  if (!name || ts.isIdentifier(name)) return name ? [name.text] : [];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? boundNames(element.name) : []));
}

/** An early error that moving the body into a `try` would hide. */
export function redeclaresParameter({ parameters }: ts.SignatureDeclaration, body: ts.ConciseBody): boolean {
  if (!ts.isBlock(body)) return false;
  const names = parameters.flatMap(({ name }) => boundNames(name));
  return body.statements
    .flatMap((statement) => {
      if (ts.isClassDeclaration(statement)) return boundNames(statement.name);
      const list = ts.isVariableStatement(statement) ? statement.declarationList : undefined;
      return list && list.flags & ts.NodeFlags.BlockScoped
        ? list.declarations.flatMap(({ name }) => boundNames(name))
        : [];
    })
    .some((name) => names.includes(name));
}

export function guardBody(body: ts.ConciseBody, scope: Scope): ts.Block {
  const [directives, rest] = splitDirectives(
    ts.isBlock(body) ? body.statements : [factory.createReturnStatement(body)],
  );
  const guarded = guard(withFunctionsAsVariables(rest), scope);
  return factory.createBlock([...directives, declareVariables(scope), guarded], true);
}
