// A stage's value is seen by wrapping its function. A pipe that keeps or compares its stages would notice,
// so a stage that is passed by name is wrapped only when the pipe is known to do nothing but call it.
import ts from "typescript";
import { outermost, unwrap } from "@/lib/compiler/chains/syntax";
import { builtInMethod } from "@/lib/model/built-in-methods";

function findAll<Found extends ts.Node>(root: ts.Node, isWanted: (node: ts.Node) => node is Found): Found[] {
  const found: Found[] = [];
  for (const waiting = [root]; waiting.length > 0;) {
    const node = waiting.pop() as ts.Node;
    if (isWanted(node)) found.push(node);
    ts.forEachChild(node, (child) => void waiting.push(child));
  }
  return found;
}

const named = (root: ts.Node, name: string): ts.Identifier[] =>
  findAll(root, (node): node is ts.Identifier => ts.isIdentifier(node) && node.text === name);

/** Whether every use of a variable in `scope` passes the test. Names are matched by text, which errs on the safe side. */
function everyUse(name: ts.BindingName, scope: ts.Node, test: (use: ts.Expression) => boolean): boolean {
  return (
    ts.isIdentifier(name) && named(scope, name.text).every((use) => use === name || test(outermost(use)))
  );
}

function isCall(use: ts.Expression): boolean {
  const { parent } = use;
  if (ts.isPropertyAccessExpression(parent))
    return ["name", "length", "call", "apply"].includes(parent.name.text);
  return ts.isCallExpression(parent) && parent.expression === use;
}

/** `for (const stage of stages)` or `stages.reduce((value, stage) => …)`, where `stage` is only called. */
function isLoopOfCalls(use: ts.Expression): boolean {
  const { parent } = use;
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer))
    return everyUse(parent.initializer.declarations[0].name, parent.statement, isCall);
  if (ts.isElementAccessExpression(parent)) return isCall(outermost(parent));
  if (!ts.isPropertyAccessExpression(parent)) return false;
  if (parent.name.text === "length") return true;
  const { calls } = builtInMethod("Array", parent.name.text);
  const place = calls === "reducer" ? 1 : calls === "visitor" ? 0 : undefined;
  const callback = ts.isCallExpression(parent.parent) ? parent.parent.arguments.at(0) : undefined;
  if (
    typeof place !== "number" ||
    !callback ||
    !ts.isArrowFunction(callback) ||
    callback.parameters.length > place + 2
  )
    return false;
  const stage = callback.parameters.at(place);
  return !stage || everyUse(stage.name, callback.body, isCall);
}

function onlyCalls(definition: ts.Node, argument: number): boolean {
  if (!ts.isFunctionLike(definition)) return false;
  const body = "body" in definition ? definition.body : undefined;
  // An overload or an interface's member.
  if (!body) return true;
  const parameters = definition.parameters.filter(({ name }) => name.getText() !== "this");
  const parameter = parameters.find(
    ({ dotDotDotToken }, at) => at === argument || (dotDotDotToken && at < argument),
  );
  if (named(body, "arguments").length > 0) return false;
  return !parameter || everyUse(parameter.name, body, parameter.dotDotDotToken ? isLoopOfCalls : isCall);
}

/** What the file declares or assigns under the name `pipe`. */
function definitionOf(name: ts.Identifier): ts.Node | undefined {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent)) {
    const assignment = parent.parent;
    return ts.isBinaryExpression(assignment) && assignment.left === parent
      ? unwrap(assignment.right)
      : undefined;
  }
  if (!("name" in parent) || parent.name !== name) return undefined;
  return "initializer" in parent && parent.initializer ? unwrap(parent.initializer as ts.Expression) : parent;
}

function isFromPackage(name: string, file: ts.SourceFile): boolean {
  return file.statements.some(
    (node) =>
      ts.isImportDeclaration(node) &&
      !/^.[./]/.test(node.moduleSpecifier.getText(file)) &&
      node.importClause !== undefined &&
      named(node.importClause, name).length > 0,
  );
}

const definitionsByFile = new WeakMap<ts.SourceFile, ts.Node[]>();

export function pipeOnlyCalls(pipe: ts.CallExpression, argument: number): boolean {
  const file = pipe.getSourceFile();
  const callee = unwrap(pipe.expression);
  const root = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  // A library's first argument may be the value that it starts from.
  if (ts.isIdentifier(root) && isFromPackage(root.text, file))
    return argument > 0 || ts.isCallExpression(pipe.arguments[0]);

  const definitions =
    definitionsByFile.get(file) ?? named(file, "pipe").flatMap((name) => definitionOf(name) ?? []);
  definitionsByFile.set(file, definitions);
  return (
    definitions.some((node) => "body" in node && node.body) &&
    definitions.every((node) => onlyCalls(node, argument))
  );
}
