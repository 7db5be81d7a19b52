// A stage's value is seen by wrapping its function. A pipe that keeps or compares its stages would notice,
// so a stage that is passed by name is wrapped only when the pipe is known to do nothing but call it.
import ts from "typescript";
import { calleeName, isNamedPipe, mayBeFunction } from "@/lib/compiler/chains/pipe-stages";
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

/** What the file declares or assigns under this name. */
function definitionOf(name: ts.Identifier): ts.Node | undefined {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent)) {
    const assignment = parent.parent;
    return ts.isBinaryExpression(assignment) && assignment.left === parent
      ? unwrap(assignment.right)
      : undefined;
  }
  if (ts.isBinaryExpression(parent) && parent.left === name) return unwrap(parent.right);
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

const definitionsByFile = new WeakMap<ts.SourceFile, Map<string, ts.Node[]>>();

/** All that the file defines under the callee's name, in any scope. */
function definitionsOf(call: ts.CallExpression): ts.Node[] {
  const file = call.getSourceFile();
  let byName = definitionsByFile.get(file);
  if (!byName) {
    definitionsByFile.set(file, (byName = new Map()));
    for (const name of findAll(file, ts.isIdentifier)) {
      const definition = definitionOf(name);
      if (!definition) continue;
      if (!byName.has(name.text)) byName.set(name.text, []);
      byName.get(name.text)?.push(definition);
    }
  }
  return byName.get(calleeName(call).getText()) ?? [];
}

/** Those of the libraries that can run here. */
const LIBRARY_PIPES = ["pipe", "piped", "flow"];

function isLibraryPipe(call: ts.CallExpression): boolean {
  const callee = unwrap(call.expression);
  const root = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  return (
    ts.isIdentifier(root) &&
    LIBRARY_PIPES.includes(calleeName(call).getText()) &&
    isFromPackage(root.text, call.getSourceFile())
  );
}

function takesFunctions(definition: ts.Node): boolean {
  if (!ts.isFunctionLike(definition)) return false;
  const body = "body" in definition ? definition.body : undefined;
  const functions = definition.parameters.filter(({ name, type, dotDotDotToken }) => {
    if (type && ts.isFunctionTypeNode(type)) return true;
    return !!body && everyUse(name, body, dotDotDotToken ? isLoopOfCalls : isCall);
  });
  return functions.length >= 2 || functions.some(({ dotDotDotToken }) => dotDotDotToken);
}

const verdicts = new WeakMap<ts.Node, boolean>();

/**
 * Whether to record stages for a call. Only the checker can tell a pipe from `match(ok, err)`, so this says yes to
 * both, and the inspector shows the records of the stages that the analysis found.
 */
export function mayBePipe(node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return false;
  if (isNamedPipe(node)) return true;
  if (node.arguments.length < 2 || !node.arguments.slice(1).every(mayBeFunction)) return false;
  return (
    isLibraryPipe(node) ||
    definitionsOf(node).some((definition) => {
      if (!verdicts.has(definition)) verdicts.set(definition, takesFunctions(definition));
      return verdicts.get(definition);
    })
  );
}

export function pipeOnlyCalls(pipe: ts.CallExpression, argument: number): boolean {
  // A library's first argument may be the value that it starts from.
  if (isLibraryPipe(pipe)) return argument > 0 || ts.isCallExpression(pipe.arguments[0]);
  // A method of another name may be a built-in's or a library's, whatever the file defines under that name.
  if (!isNamedPipe(pipe) && !ts.isIdentifier(pipe.expression)) return false;
  const definitions = definitionsOf(pipe);
  return (
    definitions.some((node) => "body" in node && node.body) &&
    definitions.every((node) => onlyCalls(node, argument))
  );
}
