import ts from "typescript";
import {
  calledIn,
  type CallLike,
  mayTakeCount,
  type Rejection,
  signaturesOf,
} from "@/lib/compiler/chains/rejections";
import { isAccess, unwrap } from "@/lib/compiler/chains/syntax";
import { typeText } from "@/lib/compiler/chains/type-text";
import type { Checked } from "@/lib/compiler/project/project";
import type { TypeExplanation } from "@/lib/model/explanation";
import { abbreviate } from "@/lib/model/text";
import { asDeclared, callBindings, mentions, passedParameters } from "./call-bindings";
import { describeDeclaration, signatureText } from "./declared-text";
import { ownerBindings } from "./owner-bindings";
import { findRefusals } from "./refusals";

const OTHER_LENGTH = 300;

function nameOf(call: CallLike): string {
  const callee = unwrap(calledIn(call));
  const name = ts.isPropertyAccessExpression(callee)
    ? callee.name.text
    : ts.isIdentifier(callee)
      ? callee.text
      : "";
  return ts.isNewExpression(call) ? `new ${name}` : name;
}

/** Such as `interface Handler<T> { (value: T): void }` or `type Handler<T> = (value: T) => void`. */
const isCallableType = (declaration: ts.Node): boolean =>
  (ts.isCallSignatureDeclaration(declaration) && ts.isInterfaceDeclaration(declaration.parent)) ||
  ts.isTypeAliasDeclaration(declaration.parent);

/** A generic or optional call resolves to a copy of its overload, and several overloads can share a declaration. */
function placeOf(
  checker: ts.TypeChecker,
  overloads: readonly ts.Signature[],
  resolved: ts.Signature,
): number {
  const { target } = resolved as { target?: ts.Signature };
  const same = overloads.findIndex((one) => one === resolved || (!!one.typeParameters && one === target));
  if (same >= 0) return same;
  const alike = overloads.filter(({ declaration }) => declaration === resolved.declaration);
  const found =
    alike.length > 1
      ? alike.find((one) =>
          one.parameters.every(
            (symbol, at) =>
              resolved.parameters[at] &&
              checker.getTypeOfSymbol(symbol) === checker.getTypeOfSymbol(resolved.parameters[at]),
          ),
        )
      : alike.at(0);
  return found ? overloads.indexOf(found) : -1;
}

/** With `argument`, only the type parameters that stand in that argument's parameter are given. */
export function explainCall(
  checked: Checked,
  call: CallLike,
  rejection?: Rejection,
  argument?: ts.Expression,
): TypeExplanation {
  const { checker } = checked;
  const overloads = signaturesOf(checker, call);
  const callee = unwrap(calledIn(call));
  const calleeType = checker.getTypeAtLocation(callee).getNonNullableType();
  const receiver = isAccess(callee) ? checker.getTypeAtLocation(callee.expression) : calleeType;
  // The signatures of a union's members are merged, and no one declaration stands for them.
  const isMerged = calleeType.isUnion() && new Set(calleeType.types.map(({ symbol }) => symbol)).size > 1;
  const texts = overloads.map((overload) => signatureText(checker, nameOf(call), overload, isMerged));

  function surroundings({ declaration }: ts.Signature): Pick<TypeExplanation, "bindings" | "declaration"> {
    if (!declaration || isMerged) return { bindings: [] };
    const isOfReceiver =
      !ts.isConstructorDeclaration(declaration) &&
      !(ts.getCombinedModifierFlags(declaration as ts.Declaration) & ts.ModifierFlags.Static);
    return {
      bindings: isOfReceiver
        ? ownerBindings(checker, declaration, isCallableType(declaration) ? calleeType : receiver, calleeType)
        : [],
      declaration: describeDeclaration(checked, declaration),
    };
  }

  if (rejection && overloads.length > 0) {
    const refusals = findRefusals(checked, call, overloads, rejection);
    return {
      ...surroundings(overloads[refusals[0].at]),
      overloads: refusals.map(({ at, refusal }) => ({ number: at + 1, text: texts[at], refusal })),
      remarks: [],
    };
  }
  const resolved = checker.getResolvedSignature(call);
  const at = resolved ? placeOf(checker, overloads, resolved) : -1;
  if (!resolved || at < 0) return { overloads: [], bindings: [], remarks: [] };

  const { bindings, declaration } = surroundings(overloads[at]);
  const own = callBindings(checker, call, overloads[at], resolved);
  const all = [...bindings.filter(({ name }) => !own.some((one) => one.name === name)), ...own];
  const parameter =
    argument && passedParameters(checker, call, overloads[at]).find(({ given }) => given.includes(argument));
  const returnsThis =
    !isMerged && typeText(checker, asDeclared(checker, overloads[at]).getReturnType()) === "this";
  return {
    overloads: texts.map((text, index) => ({
      number: index + 1,
      text: index === at ? text : abbreviate(text, OTHER_LENGTH),
    })),
    chosen: at + 1,
    // The checker prefers some later overloads, such as those with literal types, so an earlier one may fit too.
    isFirstFit: overloads.slice(0, at).every((earlier) => !mayTakeCount(checker, earlier, call)),
    bindings: parameter ? all.filter(({ name }) => mentions(parameter.type, name)) : all,
    remarks: returnsThis && !argument ? ["returns-this"] : [],
    declaration,
  };
}
