// Follows the code once, with a shape in place of each value. Each use of a value adds to its shape.
import ts from "typescript";
import { isCallLike } from "@/lib/compiler/chains/rejections";
import { isWrapper } from "@/lib/compiler/chains/syntax";
import {
  enclosingFunction,
  hasOwnThis,
  type Implementation,
  isImplementation,
} from "@/lib/compiler/flow/tree";
import type { Checked } from "@/lib/compiler/project/project";
import { inferCall } from "./infer-calls";
import { inferBinary, inferUnary } from "./infer-operators";
import type { Inference } from "./inference";
import { listOf, Shape } from "./code/shape";

/** A function is followed again for each call, so the work needs a bound. */
const MOST_CALLS = 2_000;
const DEEPEST_CALL = 12;

const keyOf = (name: ts.Node | undefined): string | undefined =>
  name && (ts.isMemberName(name) || ts.isLiteralExpression(name)) ? name.text : undefined;

/** A guard such as `if (!user) return;`, which a sample should get past. */
function leavesAtOnce(node: ts.Statement): boolean {
  const last = ts.isBlock(node) ? node.statements.at(-1) : node;
  if (!last || !ts.isReturnStatement(last))
    return !!last && (ts.isThrowStatement(last) || ts.isBreakOrContinueStatement(last));
  return !last.expression || !ts.isCallExpression(last.expression) || !/\)\s*\??\./.test(last.getText());
}

export class Shapes implements Inference {
  readonly checker: ts.TypeChecker;
  readonly file: ts.SourceFile;
  /** By declaration, or by name where nothing declares it. */
  readonly #variables = new Map<ts.Node | string, Shape>();
  readonly #instances = new Map<ts.Node, Shape>();
  readonly #parameters = new Map<Implementation, Shape[]>();
  readonly entered = new Set<Implementation>();
  readonly #waiting: Implementation[] = [];
  readonly #stack: { node: Implementation; result?: Shape; isWanted?: boolean }[] = [];
  #calls = 0;

  constructor(
    { checker, file }: Checked,
    private readonly missing: ReadonlySet<string>,
    readonly holdsChain: (node: ts.Node) => boolean,
    /** The functions to follow, with those that they call or hold. By default it is all of them. */
    only?: readonly Implementation[],
  ) {
    this.checker = checker;
    this.file = file;
    this.evaluate(file);
    for (const node of only?.slice(0, 1) ?? []) this.parametersOf(node);
    for (const node of this.#waiting) {
      const isWanted =
        !only || only.includes(node) || this.entered.has(enclosingFunction(node) as Implementation);
      if (isWanted && !this.entered.has(node)) this.parametersOf(node);
    }
  }

  ofVariable(key: ts.Node | string, name: string): Shape {
    const shape = this.#variables.get(key) ?? new Shape(name);
    this.#variables.set(key, shape);
    return shape;
  }

  /** The shape that all values of an undeclared type share. */
  ofType = (name: string): Shape => this.ofVariable(`type ${name}`, name);

  /** `this` in a class, or in a function outside one. */
  instanceOf(owner: ts.Node): Shape {
    const instance = this.#instances.get(owner) ?? new Shape("", "object");
    this.#instances.set(owner, instance);
    return instance;
  }

  /** What a function does with arguments of which nothing else is known. */
  parametersOf(node: Implementation): Shape[] {
    let shapes = this.#parameters.get(node);
    if (shapes) return shapes;
    shapes = node.parameters.map(({ name, type }) => this.#annotated(type, keyOf(name)));
    this.#parameters.set(node, shapes);
    this.#calls = 0;
    this.#enter(node, shapes);
    return shapes;
  }

  apply(callee: Shape, args: Shape[], isWanted?: boolean): Shape {
    const node = callee.implementation;
    if (node) {
      const restAt = node.parameters.findIndex(({ dotDotDotToken }) => dotDotDotToken);
      return this.#enter(
        node,
        restAt < 0 ? args : [...args.slice(0, restAt), listOf(args.at(restAt) ?? new Shape())],
        isWanted,
      );
    }
    if (callee.kind === "object") callee.kind = "function";
    callee.calls.hasArguments ||= args.length > 0;
    return callee.become("function") ? callee.innerAs() : new Shape();
  }

  evaluate(node: ts.Node, isWanted?: boolean): Shape {
    const shape = this.#shapeOf(node, isWanted);
    if (isWanted !== undefined) shape.isWantedTruthy ??= isWanted;
    return shape;
  }

  assign(target: ts.Node, value: Shape): void {
    if (ts.isIdentifier(target)) {
      const key = this.#keyOf(target);
      // A later assignment must not take the place of what a sample has to supply.
      if (!this.#variables.has(key)) this.#variables.set(key, value);
    } else if (ts.isPropertyAccessExpression(target)) {
      const owner = this.evaluate(target.expression);
      owner.become("object");
      if (!owner.members.has(target.name.text)) owner.members.set(target.name.text, value);
    } else this.evaluate(target);
  }

  #keyOf(name: ts.Identifier): ts.Node | string {
    if (this.missing.has(name.text) && !this.checker.resolveName(name.text, name, ts.SymbolFlags.Value, true))
      return name.text;
    return (
      this.checker.resolveName(name.text, name, ts.SymbolFlags.Value, false)?.valueDeclaration ?? name.text
    );
  }

  #annotated(type: ts.TypeNode | undefined, name = ""): Shape {
    if (type && ts.isArrayTypeNode(type))
      return new Shape(name, "array", Object.assign(this.#annotated(type.elementType), { isItem: true }));
    const typeName = type && ts.isTypeReferenceNode(type) && keyOf(type.typeName);
    return typeName && this.missing.has(typeName) && !type.typeArguments
      ? this.ofType(typeName)
      : new Shape(name);
  }

  #function(node: Implementation): Shape {
    if (!this.#waiting.includes(node)) this.#waiting.push(node);
    return Object.assign(new Shape("", "function"), { implementation: node });
  }

  #enter(node: Implementation, args: Shape[], isWanted?: boolean): Shape {
    if (
      this.#stack.some((frame) => frame.node === node) ||
      this.#stack.length > DEEPEST_CALL ||
      this.#calls++ > MOST_CALLS
    )
      return new Shape();
    this.entered.add(node);
    for (const [at, parameter] of node.parameters.entries()) {
      const value = args.at(at) ?? new Shape(keyOf(parameter.name));
      this.#bind(parameter.name, value);
      if (ts.isParameterPropertyDeclaration(parameter, node))
        this.instanceOf(node.parent).members.set(parameter.name.text, value);
    }
    const frame: { node: Implementation; result?: Shape; isWanted?: boolean } = { node, isWanted };
    this.#stack.push(frame);
    const value = this.evaluate(node.body, ts.isBlock(node.body) ? undefined : isWanted);
    this.#stack.pop();
    const result = frame.result ?? value;
    const isAsync = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async;
    return isAsync && result.kind !== "promise" ? new Shape("", "promise", result) : result;
  }

  #bind(name: ts.BindingName, value: Shape): void {
    if (ts.isIdentifier(name)) return void this.#variables.set(name.parent, value);
    for (const [at, element] of name.elements.entries()) {
      if (!ts.isBindingElement(element)) continue;
      const key = keyOf(element.propertyName ?? element.name) ?? "";
      if (element.dotDotDotToken) this.#bind(element.name, value);
      else if (ts.isObjectBindingPattern(name)) this.#bind(element.name, value.member(key));
      else if (!value.become("tuple")) this.#bind(element.name, value.innerAs());
      else {
        if (!value.members.has(`${at}`)) value.members.set(`${at}`, new Shape(key));
        this.#bind(element.name, value.member(`${at}`));
      }
    }
  }

  #class(node: ts.ClassLikeDeclaration): Shape {
    const instance = this.instanceOf(node);
    for (const decorator of [node, ...node.members].flatMap(
      (one) => (ts.canHaveDecorators(one) && ts.getDecorators(one)) || [],
    ))
      this.apply(this.evaluate(decorator.expression), [new Shape()]).become("nothing");
    const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
    if (base) this.#variables.set(node.members[0] ?? node, this.evaluate(base.expression).innerAs("class"));
    for (const member of node.members) {
      const name = keyOf(member.name);
      if (name && isImplementation(member)) {
        const method = this.#function(member);
        if (ts.isMethodDeclaration(member)) instance.members.set(name, method);
      } else if (name && ts.isPropertyDeclaration(member) && (member.initializer || member.type)) {
        if (member.initializer) instance.members.set(name, this.evaluate(member.initializer));
        else if (!node.members.some(ts.isConstructorDeclaration))
          instance.members.set(name, this.#annotated(member.type, name));
      }
    }
    const constructor = node.members.filter(ts.isConstructorDeclaration).find(isImplementation);
    if (constructor && isImplementation(constructor)) this.parametersOf(constructor);
    return new Shape("", "class", instance);
  }

  #object({ properties }: ts.ObjectLiteralExpression): Shape {
    const shape = new Shape("", "object");
    for (const property of properties) {
      if (ts.isSpreadAssignment(property)) {
        const spread = this.evaluate(property.expression);
        spread.likely = "object";
        shape.base ??= spread;
        continue;
      }
      if (ts.isComputedPropertyName(property.name)) this.evaluate(property.name.expression);
      const value = ts.isPropertyAssignment(property)
        ? property.initializer
        : ts.isShorthandPropertyAssignment(property)
          ? property.name
          : property;
      shape.members.set(keyOf(property.name) ?? "", this.evaluate(value));
    }
    return shape;
  }

  #array({ elements }: ts.ArrayLiteralExpression): Shape {
    const items = elements.map((one) =>
      ts.isSpreadElement(one) ? this.evaluate(one.expression).innerAs("array") : this.evaluate(one),
    );
    const isPair =
      items.length > 1 && !elements.some((one) => ts.isSpreadElement(one) || ts.isLiteralExpression(one));
    const shape = new Shape("", isPair ? "tuple" : "array", items[0]);
    for (const [at, item] of items.entries()) shape.members.set(`${at}`, item);
    return shape;
  }

  #read(node: ts.PropertyAccessExpression | ts.ElementAccessExpression): Shape {
    const owner = this.evaluate(node.expression);
    if (ts.isPropertyAccessExpression(node) || ts.isStringLiteralLike(node.argumentExpression)) {
      const name = keyOf(ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression) ?? "";
      if (name !== "length") return owner.member(name);
      owner.likely ??= "array";
      return (owner.length ??= new Shape("length", "number"));
    }
    const key = this.evaluate(node.argumentExpression);
    const place = owner.kind === "tuple" && owner.members.get(`${key.literal}`);
    if (place) return place;
    if (key.kind === "number" || /^(i|j|n|\w*[iI]ndex|idx)$/.test(key.name)) {
      key.become("number");
      key.conditions.push({ relation: "==", value: 0 });
      owner.likely ??= "array";
      return owner.innerAs();
    }
    owner.key ??= key;
    return owner.innerAs("record");
  }

  #identifier(node: ts.Identifier): Shape {
    const key = this.#keyOf(node);
    const isOwnFunction =
      typeof key !== "string" && key.getSourceFile() === this.file && isImplementation(key);
    return isOwnFunction ? this.#function(key) : this.ofVariable(key, node.text);
  }

  #this(node: ts.Node): Shape {
    const owner = ts.findAncestor(node.parent, hasOwnThis) ?? this.file;
    if (!ts.isClassLike(owner.parent ?? owner)) return this.instanceOf(owner);
    const members = (owner.parent as ts.ClassLikeDeclaration).members;
    return node.kind === ts.SyntaxKind.SuperKeyword
      ? this.ofVariable(members[0], "")
      : this.instanceOf(owner.parent);
  }

  #shapeOf(node: ts.Node, isWanted: boolean | undefined): Shape {
    if (isWrapper(node)) return this.evaluate(node.expression, isWanted);
    if (ts.isIdentifier(node)) return this.#identifier(node);
    if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword)
      return this.#this(node);
    if (ts.isStringLiteralLike(node)) return Object.assign(new Shape("", "string"), { literal: node.text });
    if (ts.isNumericLiteral(node))
      return Object.assign(new Shape("", "number"), { literal: Number(node.text) });
    if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword)
      return Object.assign(new Shape("", "boolean"), { literal: node.kind === ts.SyntaxKind.TrueKeyword });
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return this.#read(node);
    if (isCallLike(node)) return inferCall(this, node, isWanted);
    if (isImplementation(node)) return this.#function(node);
    if (ts.isClassLike(node)) {
      const shape = this.#class(node);
      this.#variables.set(node, shape);
      return shape;
    }
    if (ts.isObjectLiteralExpression(node)) return this.#object(node);
    if (ts.isArrayLiteralExpression(node)) return this.#array(node);
    if (ts.isBinaryExpression(node)) return inferBinary(this, node, isWanted);
    if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
      return inferUnary(this, node, isWanted);
    if (ts.isAwaitExpression(node)) {
      const awaited = this.evaluate(node.expression);
      return awaited.become("promise") ? awaited.innerAs() : awaited;
    }
    if (ts.isSpreadElement(node)) return this.evaluate(node.expression).innerAs("array");
    if (ts.isConditionalExpression(node)) {
      this.evaluate(node.condition, true);
      return [node.whenTrue, node.whenFalse].map((branch) => this.evaluate(branch, isWanted))[0];
    }
    this.#statement(node);
    return new Shape("", ts.isTemplateExpression(node) ? "string" : undefined);
  }

  #statement(node: ts.Node): void {
    if (ts.isTypeNode(node) || ts.isImportDeclaration(node) || ts.isInterfaceDeclaration(node)) return;
    if (ts.isVariableDeclaration(node)) {
      if (node.initializer) this.#bind(node.name, this.evaluate(node.initializer));
      else if (node.type && !this.#variables.has(node))
        this.#bind(node.name, this.#annotated(node.type, keyOf(node.name)));
    } else if (ts.isExpressionStatement(node)) {
      const value = this.evaluate(node.expression);
      if (isCallLike(node.expression)) value.likely ??= "nothing";
    } else if (ts.isReturnStatement(node)) {
      const frame = this.#stack.at(-1);
      const value = node.expression && this.evaluate(node.expression, frame?.isWanted);
      if (frame) frame.result = value ?? frame.result;
    } else if (ts.isIfStatement(node)) {
      this.evaluate(node.expression, !leavesAtOnce(node.thenStatement));
      for (const branch of [node.thenStatement, node.elseStatement]) if (branch) this.evaluate(branch);
    } else if (ts.isWhileStatement(node) || ts.isDoStatement(node)) {
      // A stand-in that always said yes would never let the loop end.
      this.evaluate(node.expression, false);
      this.evaluate(node.statement);
    } else if (ts.isForOfStatement(node) || ts.isForInStatement(node)) {
      const item = this.evaluate(node.expression).innerAs(ts.isForOfStatement(node) ? "array" : "record");
      const [declared] = ts.isVariableDeclarationList(node.initializer) ? node.initializer.declarations : [];
      if (declared) this.#bind(declared.name, ts.isForOfStatement(node) ? item : new Shape("", "string"));
      this.evaluate(node.statement);
    } else if (ts.isSwitchStatement(node)) {
      const subject = this.evaluate(node.expression);
      for (const clause of node.caseBlock.clauses) {
        const value = ts.isCaseClause(clause) ? this.evaluate(clause.expression).literal : undefined;
        if (value !== undefined) subject.conditions.push({ relation: "==", value });
        clause.statements.forEach((statement) => this.evaluate(statement));
      }
    } else if (ts.isJsxOpeningLikeElement(node)) {
      if (/^[A-Z]/.test(node.tagName.getText()))
        this.apply(this.evaluate(node.tagName), [new Shape()]).become("string");
      this.evaluate(node.attributes);
    } else
      ts.forEachChild(
        node,
        (child) => void (child !== (node as ts.NamedDeclaration).name && this.evaluate(child)),
      );
  }
}
