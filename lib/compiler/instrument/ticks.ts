// A loop or a recursion can keep the sandbox busy until it is stopped. Each turn gives the tracer a chance to report.
import ts from "typescript";
import { callTracer } from "./build";
import { splitDirectives } from "./scope";

const { factory } = ts;

const tick = (): ts.Statement => factory.createExpressionStatement(callTracer("tick"));

function callsItself(body: ts.Node): boolean {
  const name = ts.getNameOfDeclaration(body.parent as ts.Declaration);
  const isName = (node: ts.Node): boolean =>
    !!name && ts.isIdentifier(name) && ts.isIdentifier(node) && node.text === name.text;
  const calls = (node: ts.Node): boolean =>
    (ts.isCallExpression(node) && isName(node.expression)) || !!ts.forEachChild(node, calls);
  return !!name && calls(body);
}

/** `visited` with a tick before it, if `node` is the body of a loop or of a function that calls itself. */
export function withTick(node: ts.Node, visited: ts.Node): ts.Node {
  const { parent } = node;
  if (ts.isIterationStatement(parent, false) && parent.statement === node) {
    // A declaration as a loop's whole body is an error that the engine has to see.
    const isDeclaration = ts.isDeclarationStatement(node) || ts.isVariableStatement(node);
    return isDeclaration ? visited : factory.createBlock([tick(), visited as ts.Statement], true);
  }
  if (!ts.isFunctionLike(parent) || !("body" in parent) || parent.body !== node || !callsItself(node))
    return visited;
  if (!ts.isBlock(visited))
    return factory.createParenthesizedExpression(
      factory.createComma(callTracer("tick"), visited as ts.Expression),
    );
  const [directives, rest] = splitDirectives(visited.statements);
  return factory.updateBlock(visited, [...directives, tick(), ...rest]);
}
