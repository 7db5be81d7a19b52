// Follows a fault back from a value, through whatever gave that value its type.
import ts from "typescript";
import { pipeStages } from "@/lib/compiler/chains/pipe-stages";
import { argumentsOf, calledIn, type CallLike, isCallLike } from "@/lib/compiler/chains/rejections";
import { isAccess, isWrapper, outermost, unwrap } from "@/lib/compiler/chains/syntax";
import { alternativesOf, carries, type Fault, memberType } from "./fault";
import { inputsOf, parameterFor, returnedBy } from "./signature-flow";

export interface Stop {
  node: ts.Node;
  isStage?: true;
}

/** The steps that hold the fault, latest first. It is undefined when the fault cannot be followed. */
export type Trail = Stop[] | undefined;

/** A trace that visits more values than this gives up, which also ends one that goes round in a circle. */
const MOST_VISITS = 400;

export function receiverOf(node: ts.Node): ts.Expression | undefined {
  const access = isCallLike(node) && !ts.isNewExpression(node) ? unwrap(calledIn(node)) : node;
  return isAccess(access) ? access.expression : undefined;
}

const isInline = (node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression =>
  ts.isArrowFunction(node) || ts.isFunctionExpression(node);

export const isComputed = (stop: Stop | undefined): boolean =>
  !!stop && (!!stop.isStage || isCallLike(stop.node));

/** A trail into other code is worth following only to a call. Else the step that read the value is the origin. */
const ifComputed = (trail: Trail): Trail => trail && (isComputed(trail.at(-1)) ? trail : []);

const after = (stop: Stop, trail: Trail): Trail => trail && [stop, ...trail];

/** The parts of an expression that pass their type on to it. */
function partsOf(node: ts.Node): readonly ts.Node[] {
  if (isWrapper(node) || ts.isAwaitExpression(node) || ts.isSpreadElement(node)) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (!ts.isBinaryExpression(node)) return [];
  const { AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
  const chooses = [AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken].includes(
    node.operatorToken.kind,
  );
  return chooses ? [node.right, node.left] : [];
}

/** One tracer serves one error. */
export class Tracer {
  #visits = 0;
  readonly #checker: ts.TypeChecker;
  readonly #rejected: ReadonlyMap<ts.Node, unknown>;

  constructor(checker: ts.TypeChecker, rejected: ReadonlyMap<ts.Node, unknown>) {
    this.#checker = checker;
    this.#rejected = rejected;
  }

  /** From an expression or a pattern whose type holds the fault. */
  fromValue(node: ts.Node, fault: Fault): Trail {
    if (++this.#visits > MOST_VISITS || this.#rejected.has(node)) return undefined;
    if (isCallLike(node)) return after({ node }, this.#fromCall(node, fault));
    if (isAccess(node))
      return after({ node }, this.#fromMember(node.expression, this.#memberAt(node), fault));
    if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node))
      return this.#fromDeclaration(node.parent, fault);
    if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) return undefined;
    const trail = ts.isIdentifier(node)
      ? this.#fromName(node, fault)
      : ts.isObjectLiteralExpression(node)
        ? this.#fromObject(node, fault)
        : this.#fromFirst(partsOf(node), fault);
    if (isWrapper(node) || ts.isAwaitExpression(node)) return trail;
    let written = outermost(node as ts.Expression);
    while (ts.isAwaitExpression(written.parent)) written = outermost(written.parent);
    const isHead = isAccess(written.parent) && written.parent.expression === written;
    return isHead ? after({ node }, trail) : trail;
  }

  /** From the values that `callback`, an argument of some call, is called with. */
  fromInput(callback: ts.Expression, place: number, fault: Fault): Trail {
    const argument = outermost(callback);
    const call = argument.parent;
    if (!isCallLike(call) || !argumentsOf(call).includes(argument)) return undefined;
    // It is a stage, or the argument of an operator that is one.
    for (const stage of [argument, call]) {
      const index = pipeStages(this.#checker, stage.parent).findIndex(
        (one) => one.node === stage && !one.isInput,
      );
      if (index >= 0) return this.#fromStage(stage.parent as CallLike, index - 1, fault);
    }
    const declaration = this.#declarationOf(call);
    const parameter = declaration && parameterFor(declaration, argumentsOf(call).indexOf(argument));
    if (!declaration || !parameter) return undefined;
    const [declared] = alternativesOf(this.#checker.getTypeAtLocation(parameter)).flatMap((one) =>
      one.getCallSignatures(),
    );
    if (!declared || carries(this.#checker, declared.getTypeParameterAtPosition(place), fault))
      return undefined;
    const written =
      declared.declaration && parameterFor(declared.declaration as ts.SignatureDeclaration, place)?.type;
    const isInPlace = written && ts.findAncestor(written, (one) => one === parameter);
    const inputs = inputsOf(this.#checker, call, declaration, isInPlace ? written : parameter.type);
    const sources = [
      inputs.hasReceiver && receiverOf(call),
      ...inputs.arguments.filter((one) => one !== argument),
    ];
    const source = sources.find((one) => one && this.#holds(one, fault));
    return source ? this.fromValue(source, fault) : undefined;
  }

  #holds(node: ts.Node, fault: Fault): boolean {
    return carries(this.#checker, this.#checker.getTypeAtLocation(node), fault);
  }

  #fromFirst(nodes: readonly ts.Node[], fault: Fault): Trail {
    const source = nodes.find((node) => this.#holds(node, fault));
    return source ? this.fromValue(source, fault) : [];
  }

  #declarationOf(call: CallLike): ts.SignatureDeclaration | undefined {
    const declaration = this.#checker.getResolvedSignature(call)?.declaration;
    return declaration && !ts.isJSDocSignature(declaration) ? declaration : undefined;
  }

  #memberAt(access: ts.PropertyAccessExpression | ts.ElementAccessExpression): ts.Symbol | undefined {
    return ts.isPropertyAccessExpression(access) ? this.#checker.getSymbolAtLocation(access.name) : undefined;
  }

  /** Without a member it is an element, or anything at all of an `any`. */
  #fromMember(owner: ts.Node, member: ts.Symbol | undefined, fault: Fault): Trail {
    if (!member) return this.#fromFirst([owner], fault);
    const inner = { ...fault, keys: [member.name, ...fault.keys] };
    // Only `?.` passes on what the member itself does not have.
    if (!this.#holds(owner, inner)) return this.#fromFirst([owner], fault);
    const declaration = member.declarations?.[0];
    const isWritten =
      declaration && !ts.isObjectLiteralElement(declaration) && this.#holds(declaration, fault);
    return isWritten ? [] : ifComputed(this.fromValue(owner, inner));
  }

  #fromObject({ properties }: ts.ObjectLiteralExpression, fault: Fault): Trail {
    const [key, ...keys] = fault.keys;
    for (const property of properties.toReversed()) {
      if (ts.isSpreadAssignment(property)) {
        if (this.#holds(property.expression, fault)) return this.fromValue(property.expression, fault);
      } else if (property.name.getText() === key) {
        const value = ts.isPropertyAssignment(property) ? property.initializer : property.name;
        return this.#fromFirst([value], { ...fault, keys });
      }
    }
    return [];
  }

  #fromName(name: ts.Identifier, fault: Fault): Trail {
    const symbol = ts.isShorthandPropertyAssignment(name.parent)
      ? this.#checker.getShorthandAssignmentValueSymbol(name.parent)
      : this.#checker.getSymbolAtLocation(name);
    const declaration = symbol?.valueDeclaration;
    return declaration?.getSourceFile() === name.getSourceFile()
      ? this.#fromDeclaration(declaration, fault)
      : [];
  }

  #fromDeclaration(declaration: ts.Node, fault: Fault): Trail {
    if (ts.isBindingElement(declaration)) {
      const { parent: pattern, propertyName, name, dotDotDotToken } = declaration;
      const key = ts.isObjectBindingPattern(pattern) && !dotDotDotToken && (propertyName ?? name).getText();
      const owner = this.#checker.getTypeAtLocation(pattern).getNonNullableType();
      return this.#fromMember(pattern, key ? owner.getProperty(key) : undefined, fault);
    }
    if (ts.isParameter(declaration) && !declaration.type && isInline(declaration.parent))
      return this.fromInput(declaration.parent, declaration.parent.parameters.indexOf(declaration), fault);
    if (!ts.isVariableDeclaration(declaration) || declaration.type) return [];
    const loop = declaration.parent.parent;
    const source = ts.isForOfStatement(loop) ? loop.expression : declaration.initializer;
    return source ? this.#fromFirst([source], fault) : [];
  }

  /** From what comes out of a pipe's argument. Before the first of them comes the receiver. */
  #fromStage(pipe: CallLike, index: number, fault: Fault): Trail {
    const stages = pipeStages(this.#checker, pipe);
    // In a rejected pipe the checker infers nothing from callbacks, and leaves `unknown` in their place.
    if (this.#rejected.has(pipe) && fault.types.some(({ flags }) => flags & ts.TypeFlags.Unknown))
      return undefined;
    const trail: Stop[] = [];
    for (const { node, type, isInput } of stages.slice(0, index + 1).reverse()) {
      if (!carries(this.#checker, type, fault)) return trail;
      if (isInput)
        return [...trail, { node, isStage: true }, ...(ifComputed(this.fromValue(node, fault)) ?? [])];
      trail.push({ node, isStage: true });
    }
    const receiver = receiverOf(pipe);
    const earlier = this.#fromFirst(receiver ? [receiver] : [], fault);
    return earlier && [...trail, ...earlier];
  }

  /** The trail before the call, which is empty when the call itself brings the fault in. */
  #fromCall(call: CallLike, fault: Fault): Trail {
    const checker = this.#checker;
    const stages = pipeStages(checker, call);
    if (stages.length > 0) return this.#fromStage(call, stages.length - 1, fault);
    const receiver = receiverOf(call);
    const declaration = this.#declarationOf(call);
    if (!declaration) return this.#fromFirst([calledIn(call)], fault)?.slice(receiver ? 1 : 0);

    const declared = checker.getSignatureFromDeclaration(declaration)?.getReturnType();
    if (declared && carries(checker, declared, fault)) {
      const isOwn = !receiver && !declaration.type && declaration.getSourceFile() === call.getSourceFile();
      const returned = isOwn ? returnedBy(declaration as ts.FunctionLikeDeclaration) : [];
      return ifComputed(this.#fromFirst(returned, fault)) ?? [];
    }
    const inputs = inputsOf(checker, call, declaration, declaration.type);
    const isReceived = !!receiver && this.#holds(receiver, fault);
    if (isReceived && (inputs.hasReceiver || ts.isOptionalChain(call)))
      return this.fromValue(receiver, fault);

    for (const argument of inputs.arguments.map(unwrap)) {
      if (isInline(argument)) {
        // What a callback makes is brought in by its link. What it only hands on came earlier.
        const trail = this.#fromFirst(returnedBy(argument), fault);
        const handedOn = trail?.some(({ node }) => call.pos <= node.pos && node.end <= argument.pos);
        if (handedOn) return trail;
        if (!trail && isReceived) return undefined;
      } else if (this.#holds(argument, fault)) {
        return ifComputed(this.fromValue(argument, fault)) ?? [];
      } else if (isReceived && checker.getTypeAtLocation(argument).getCallSignatures()[0]?.typeParameters) {
        return undefined;
      }
    }
    const isDerived =
      receiver && inputs.hasReceiver && inputs.arguments.length === 0 && !fault.keys[0]?.endsWith("()");
    return isDerived && declaration.name
      ? this.#fromResultOf(receiver, `${declaration.name.getText()}()`, fault)
      : [];
  }

  /** A schema's type does not show what `parse` returns. The origin is the link that changed that result, if one did. */
  #fromResultOf(receiver: ts.Expression, method: string, fault: Fault): Trail {
    const trail = this.#fromFirst([receiver], { ...fault, keys: [method, ...fault.keys] }) ?? [];
    const earlier = trail.length > 0 && receiverOf(trail[trail.length - 1].node);
    const result = earlier && memberType(this.#checker, this.#checker.getTypeAtLocation(earlier), method);
    return result && !carries(this.#checker, result, fault) ? trail : [];
  }
}
