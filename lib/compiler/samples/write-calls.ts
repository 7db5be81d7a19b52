// Writes the call of a function that nothing calls, and the instance that a method needs.
import ts from "typescript";
import {
  descendants,
  hasModifier,
  type Implementation,
  isImplementation,
  isPlainAssignment,
  returnedExpressions,
} from "@/lib/compiler/flow/tree";
import type { Checked } from "@/lib/compiler/project/project";
import { usesOwnThis } from "./gaps";
import type { Shapes } from "./infer-shapes";
import { bracketed, keyText } from "./code/layout";
import type { Callable } from "./code/reach";
import type { Shape } from "./code/shape";
import { writeShape, type Writing } from "./write-shape";
import { TypeWriter } from "./write-type";

export class CallWriter {
  readonly types: TypeWriter;
  readonly #checker: ts.TypeChecker;

  constructor(
    private readonly checked: Checked,
    private readonly shapes: Shapes,
    private readonly writing: Writing,
  ) {
    this.#checker = checked.checker;
    this.types = new TypeWriter(checked, (node, use, within) =>
      node.name && !hasModifier(node, ts.ModifierFlags.Ambient)
        ? this.instance(node, node.name.text, within, use)
        : undefined,
    );
  }

  /** The members that the class's code reads and that nothing sets, each with a sample. */
  unsetFields(
    node: ts.ClassLikeDeclaration,
    writing: Writing = this.writing,
    use?: Shape,
  ): [name: string, code: string][] {
    const type = this.#checker.getDeclaredTypeOfSymbol(this.#checker.getTypeAtLocation(node).symbol);
    const constructor = node.members.find(ts.isConstructorDeclaration);
    const assigned = descendants(constructor ?? node.name ?? node).flatMap((one) =>
      isPlainAssignment(one) ? one.left.getText() : [],
    );
    return [...new Map([...(use?.members ?? []), ...this.shapes.instanceOf(node).members])].flatMap(
      ([name, shape]): [string, string][] => {
        const symbol = type.getProperty(name);
        const declared = symbol?.valueDeclaration;
        const isUnset =
          !declared ||
          (ts.isPropertyDeclaration(declared) && !declared.initializer) ||
          ts.isBinaryExpression(declared) ||
          ts.isPropertyAccessExpression(declared);
        if (!isUnset || assigned.includes(`this.${name}`) || name.startsWith("#")) return [];
        const field =
          declared && ts.isPropertyDeclaration(declared) && symbol
            ? this.#checker.getTypeOfSymbol(symbol)
            : this.#checker.getAnyType();
        return [[name, this.types.write(field, shape, writing)]];
      },
    );
  }

  /** With `use`, the fields that other code reads are set too. */
  instance(
    node: ts.ClassLikeDeclaration,
    path: string,
    writing: Writing = this.writing,
    use?: Shape,
    setsFields = true,
  ): string {
    const constructor = this.#checker
      .getTypeOfSymbol(this.#checker.getTypeAtLocation(node).symbol)
      .getConstructSignatures()
      .at(0)?.declaration;
    const isOwn =
      constructor &&
      isImplementation(constructor) &&
      (writing.project || constructor.getSourceFile() === this.checked.file);
    const made = bracketed(`new ${path}(`, isOwn ? this.argumentsFor(constructor, writing, use) : [], ")");
    const fields = setsFields
      ? this.unsetFields(node, writing, use).map(([name, code]) => `${keyText(name)}: ${code}`)
      : [];
    return fields.length > 0 ? bracketed("Object.assign(", [made, bracketed("{", fields, "}")], ")") : made;
  }

  /** A statement that calls it and prints its result. `receiver` names the instance, for a method. */
  call({ node, name, owner, path = "" }: Callable, receiver: string | undefined): string {
    const member = ts.isClassLike(node.parent) ? node : (node.parent as ts.Declaration);
    const key = name || (ts.getNameOfDeclaration(member)?.getText() ?? "");
    const isHidden = owner && hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier);
    const access = key.startsWith("[") ? key : isHidden ? `["${key}"]` : `.${key}`;
    const callee = owner ? `${receiver ?? path}${access}` : path;
    const args = this.argumentsFor(node, this.writing);
    if (ts.isGetAccessor(node)) return `console.log(${callee});`;
    if (ts.isSetAccessor(node)) return `${callee} = ${args[0]};`;

    const needsThis =
      !owner &&
      !ts.isArrowFunction(node) &&
      !ts.isObjectLiteralExpression(node.parent) &&
      !ts.isPropertyAssignment(node.parent) &&
      usesOwnThis(node);
    let code = needsThis
      ? bracketed(`${callee}.call(`, [this.#thisFor(node), ...args], ")")
      : bracketed(`${callee}(`, args, ")");
    let last: Implementation = node;
    // A function that only makes another, in which the chain is.
    for (let inner = this.#returnedFunction(last); inner; inner = this.#returnedFunction(last)) {
      code += bracketed("(", this.argumentsFor(inner, this.writing), ")");
      last = inner;
    }
    return `${this.#printing(code, last)};`;
  }

  #thisFor(node: Implementation): string {
    const declared = node.parameters.find(({ name }) => name.getText() === "this");
    this.shapes.parametersOf(node);
    const shape = this.shapes.instanceOf(node);
    return declared
      ? this.types.write(this.#checker.getTypeAtLocation(declared), shape, this.writing)
      : writeShape(shape, this.writing);
  }

  #returnedFunction(node: Implementation): Implementation | undefined {
    return returnedExpressions(node)
      .filter((one) => this.shapes.holdsChain(one))
      .find((one): one is ts.ArrowFunction => isImplementation(one));
  }

  #printing(call: string, node: Implementation): string {
    const result = this.#checker.getSignatureFromDeclaration(node)?.getReturnType();
    const returned = returnedExpressions(node);
    if (node.asteriskToken)
      return `console.log(${hasModifier(node, ts.ModifierFlags.Async) ? "await " : ""}${call}.next())`;
    if (returned.length === 0) return hasModifier(node, ts.ModifierFlags.Async) ? `await ${call}` : call;
    // Its type is not known while the data that it starts from is missing.
    const endsIn = (pattern: RegExp): boolean =>
      returned.some((one) => ts.isCallExpression(one) && pattern.test(one.expression.getText()));
    const isAny = !result || result.flags & ts.TypeFlags.Any;
    if (
      result?.getProperty("subscribe") ||
      (isAny && endsIn(/\.pipe$/) && /\brxjs\b/.test(this.checked.file.text))
    )
      return `${call}.subscribe(console.log)`;
    const isPromise = result?.getProperty("then") || (isAny && endsIn(/\.(then|catch|finally)$/));
    return `console.log(${isPromise ? "await " : ""}${call})`;
  }

  argumentsFor(node: Implementation, writing: Writing, use?: Shape): string[] {
    const shapes = this.shapes.parametersOf(node);
    const parameters = [...node.parameters.entries()].filter(([, { name }]) => name.getText() !== "this");
    const needed = parameters.findLastIndex(([, { initializer }]) => !initializer) + 1;
    return parameters.slice(0, needed).map(([at, parameter]) => {
      const shape = use?.members.get(parameter.name.getText()) ?? shapes[at];
      if (parameter.dotDotDotToken) shape.become("array");
      const isDeclared =
        parameter.type ??
        ts.getJSDocType(parameter) ??
        (ts.isExpression(node) && this.#checker.getContextualType(node));
      const code = isDeclared
        ? this.types.write(this.#checker.getTypeAtLocation(parameter), shape, writing)
        : writeShape(shape, writing);
      return parameter.dotDotDotToken ? `...${code}` : code;
    });
  }
}
