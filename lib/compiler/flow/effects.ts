import ts from "typescript";
import {
  calleeOf,
  type Invocation,
  isAccess,
  isInvocation,
  isWriteTarget,
  unwrap,
} from "@/lib/compiler/chains/syntax";
import { isAny } from "@/lib/compiler/chains/type-text";
import {
  type Behaviour,
  behaviour,
  CAPTURED,
  distinct,
  type Inputs,
  type Origin,
  seenByCaller,
  UNKNOWN,
} from "./behaviour";
import { behaviourOfCall, behaviourOfCallee, behaviourOfConstruction } from "./calls";
import type { CheckedFile } from "./memo";
import { createFrame, type Frame, inputsOf, originsOf } from "./origins";
import { placeText, valueAssignedTo } from "./references";
import { descendants, isInlineFunction } from "./tree";
import { isCallable, typeOf } from "./types";
import { localDeclaration, valueParameters } from "./variables";

/** Collects what running a piece of code does. Functions inside it count only where they are seen to be called. */
class EffectScan {
  readonly found = behaviour({});
  readonly #frame: Frame;
  readonly #scanned = new Set<ts.Node>();

  constructor(frame: Frame) {
    this.#frame = frame;
  }

  scan(code: ts.Node): void {
    if (this.#scanned.has(code)) return;
    this.#scanned.add(code);
    for (const node of descendants(code, (inner) => ts.isFunctionLike(inner) || ts.isClassLike(inner))) {
      if (ts.isThrowStatement(node)) this.found.throws = true;
      else if (ts.isAwaitExpression(node)) this.found.opaque = true;
      else if (isInvocation(node) || ts.isNewExpression(node)) this.call(node);
      else if ((isAccess(node) || ts.isIdentifier(node)) && isWriteTarget(node)) this.#assign(node);
    }
  }

  call(call: Invocation | ts.NewExpression, inputs = inputsOf(this.#frame, call)): void {
    const { source } = this.#frame;
    const given = (!ts.isTaggedTemplateExpression(call) && call.arguments) || [];
    if (
      ts.isNewExpression(call) ||
      (ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.SuperKeyword)
    ) {
      return this.#apply(behaviourOfConstruction(source, call), inputs, given);
    }
    const passes = (): Origin[][] => given.map((_, index) => inputs.argument(index));
    if (!this.#callArgument(unwrap(calleeOf(call)), passes))
      this.#apply(behaviourOfCall(source, call), inputs, given);
  }

  #write(origins: Origin[], accumulates: boolean): void {
    const old = origins.filter(({ kind }) => kind !== "new");
    this.found.writes.push(...old);
    if (accumulates && old.length > 0) this.found.accumulates = true;
  }

  #assign(target: ts.Expression): void {
    if (isAccess(target)) this.#write(originsOf(this.#frame, target.expression), this.#extends(target));
    else if (ts.isIdentifier(target) && !localDeclaration(this.#frame, target)) {
      this.#write([CAPTURED], this.#extends(target));
    }
  }

  /** `text += more` and `list = [...list, more]`. */
  #extends(target: ts.Expression): boolean {
    const value = valueAssignedTo(target);
    if (!value) return (typeOf(this.#frame.source, target).flags & ts.TypeFlags.String) !== 0;
    const spreads = ts.isArrayLiteralExpression(value) ? value.elements.filter(ts.isSpreadElement) : [];
    return spreads.some(({ expression }) => placeText(expression) === placeText(target));
  }

  #apply(called: Behaviour, inputs: Inputs, given?: readonly ts.Expression[]): void {
    this.#write(seenByCaller(called.writes, inputs), called.accumulates);
    this.found.throws ||= called.throws;
    this.found.opaque ||= called.opaque;
    for (const { index, passes } of called.callbacks) {
      const callback = given?.at(index);
      if (!given || given.some(ts.isSpreadElement)) this.found.opaque = true;
      else if (callback)
        this.#callBack(
          unwrap(callback),
          passes.map((passed) => seenByCaller(passed, inputs)),
        );
    }
  }

  /** What one of the function's own arguments does is for each caller to say. */
  #callArgument(callee: ts.Expression, passes: () => Origin[][]): boolean {
    const [origin, ...others] = ts.isIdentifier(callee) ? originsOf(this.#frame, callee) : [];
    if (origin?.kind !== "argument" || origin.depth > 0 || others.length > 0) return false;
    this.found.callbacks.push({ index: origin.index, passes: passes() });
    return true;
  }

  #callBack(callback: ts.Expression, passes: Origin[][]): void {
    const { source, known } = this.#frame;
    const argument = (index: number): Origin[] => passes.at(index) ?? [UNKNOWN];
    if (isInlineFunction(callback)) {
      // A second call may pass other objects than the first, on which the body was read.
      if (this.#scanned.has(callback.body)) this.#write(passes.flat(), false);
      valueParameters(callback).forEach((parameter, index) => known.set(parameter, argument(index)));
      return this.scan(callback.body);
    }
    const type = typeOf(source, callback);
    if ((!isCallable(type) && !isAny(type)) || this.#callArgument(callback, () => passes)) return;
    this.#apply(behaviourOfCallee(source, callback), { receiver: () => [UNKNOWN], argument });
  }
}

const tidy = (found: Behaviour): Behaviour => ({
  ...found,
  writes: distinct(found.writes),
  callbacks: distinct(found.callbacks),
});

export function effectsOf(frame: Frame, code: ts.Node): Behaviour {
  const effects = new EffectScan(frame);
  effects.scan(code);
  return tidy(effects.found);
}

/** What one call does, callbacks included, leaving aside the work of computing its receiver and arguments. */
export function effectsOfCall(source: CheckedFile, call: Invocation): Behaviour {
  const effects = new EffectScan(createFrame(source, call));
  effects.call(call, { receiver: () => [UNKNOWN], argument: () => [UNKNOWN] });
  return tidy(effects.found);
}
