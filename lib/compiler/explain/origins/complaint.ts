// Reads an error: which value is it about, and which part of that value's type?
import ts from "typescript";
import { nodeAt } from "@/lib/compiler/chains/recheck";
import { argumentsOf, calledIn, isCallLike, signaturesOf } from "@/lib/compiler/chains/rejections";
import { isAccess, unwrap } from "@/lib/compiler/chains/syntax";
import { isErrorType } from "@/lib/compiler/chains/type-text";
import type { Problem } from "@/lib/model/analysis";
import { alternativesOf, type Fault, memberType, mismatch, plainFault } from "./fault";

export interface Complaint {
  /** An expression, a pattern or a parameter. With `isInput` it is a function, and the fault is in what it is given. */
  subject: ts.Node;
  fault: Fault;
  isInput?: true;
}

type Reader = (checker: ts.TypeChecker, node: ts.Node) => Complaint | undefined;

const about = (subject: ts.Node, fault: Fault | undefined): Complaint | undefined =>
  fault && { subject, fault };

const unusable: Reader = (checker, node) => {
  const subject = ts.isSpreadAssignment(node) ? node.expression : node;
  const type = checker.getTypeAtLocation(subject);
  return isErrorType(checker, type) ? undefined : about(subject, plainFault(type));
};

/** The fault of a union of which only some alternatives will do. */
function unfitAlternatives(type: ts.Type, fits: (one: ts.Type) => boolean): Fault | undefined {
  const types = alternativesOf(type).filter((one) => !fits(one));
  return types.length > 0 && types.length < alternativesOf(type).length ? { types, keys: [] } : undefined;
}

const isEmptyObject = (checker: ts.TypeChecker, type: ts.Type): boolean =>
  !!(type.flags & ts.TypeFlags.Object) && checker.typeToString(type) === "{}";

const noSuchMember: Reader = (checker, node) => {
  const { parent } = node;
  const subject = isAccess(parent) ? parent.expression : ts.isBindingElement(parent) && parent.parent;
  if (!subject || !ts.isMemberName(node)) return undefined;
  const type = checker.getTypeAtLocation(subject);
  const present = ts.isOptionalChain(parent) ? type.getNonNullableType() : type;
  const fault =
    unfitAlternatives(present, (one) => !!memberType(checker, one, node.text)) ??
    (present.isUnion() ? undefined : plainFault(present));
  const member = isEmptyObject(checker, present) ? undefined : node.text;
  return about(subject, fault ?? { types: alternativesOf(present.getNonNullableType()), keys: [], member });
};

const badOperand: Reader = (checker, node) => {
  const isNumber = (one: ts.Type): boolean => !!(one.flags & ts.TypeFlags.NumberLike);
  return unusable(checker, node) ?? about(node, unfitAlternatives(checker.getTypeAtLocation(node), isNumber));
};

const badOperator: Reader = (checker, node) =>
  ts.isBinaryExpression(node)
    ? (badOperand(checker, node.left) ?? badOperand(checker, node.right))
    : undefined;

const noIndexSignature: Reader = (checker, node) => {
  if (!ts.isElementAccessExpression(node)) return undefined;
  const object = checker.getTypeAtLocation(node.expression);
  if (isEmptyObject(checker, object)) return about(node.expression, { types: [object], keys: [] });
  const key = checker.getTypeAtLocation(node.argumentExpression);
  return key.flags & ts.TypeFlags.String
    ? about(node.argumentExpression, { types: [key], keys: [], wanted: checker.getNeverType() })
    : unusable(checker, node.argumentExpression);
};

function receiverOfCallWith(argument: ts.Node): ts.Expression | undefined {
  const callee = isCallLike(argument.parent) && unwrap(calledIn(argument.parent));
  return callee && isAccess(callee) ? callee.expression : undefined;
}

/** A callback's parameter has no type when the method's receiver is `any`. */
const untypedParameter: Reader = (checker, node) => {
  const parameter = ts.findAncestor(node, ts.isParameter);
  const receiver = parameter && receiverOfCallWith(parameter.parent);
  const isAny = receiver && checker.getTypeAtLocation(receiver) === checker.getAnyType();
  return isAny ? unusable(checker, receiver) : undefined;
};

/** An error about a value stands at the name that takes it, at `return`, or at the value. */
function assignedValue(node: ts.Node): ts.Expression | undefined {
  const { parent } = node;
  if (ts.isReturnStatement(node)) return node.expression;
  const isNamed =
    ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent);
  if (isNamed && parent.name === node) return parent.initializer;
  if (
    ts.isBinaryExpression(parent) &&
    parent.left === node &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  )
    return parent.right;
  return ts.isExpression(node) ? node : undefined;
}

/** A function that does not take what it would be given. */
function refusedInput(checker: ts.TypeChecker, value: ts.Expression, wanted: ts.Type): Complaint | undefined {
  const [own, asked] = [checker.getTypeAtLocation(value), wanted.getNonNullableType()].map((type) => {
    const signatures = type.getCallSignatures();
    return signatures.length === 1 && !signatures[0].typeParameters ? signatures[0] : undefined;
  });
  if (!own || !asked) return undefined;
  const fault = mismatch(checker, asked.getTypeParameterAtPosition(0), own.getTypeParameterAtPosition(0));
  return fault && { subject: value, fault, isInput: true };
}

const notAssignable: Reader = (checker, node) => {
  const value = assignedValue(node);
  const wanted = value && checker.getContextualType(value);
  if (!value || !wanted) return undefined;
  const receiver = wanted.flags & ts.TypeFlags.Never && receiverOfCallWith(value);
  if (receiver) return about(receiver, plainFault(wanted));
  const given = checker.getTypeAtLocation(value);
  if (given.getCallSignatures().length > 0) return refusedInput(checker, value, wanted);
  return about(value, mismatch(checker, given, wanted));
};

/** The overload that the error quotes is only the last, so the argument is held against all of them together. */
const noOverload: Reader = (checker, node) => {
  const call = node.parent;
  const place = isCallLike(call) ? argumentsOf(call).indexOf(node as ts.Expression) : -1;
  if (!isCallLike(call) || place < 0) return notAssignable(checker, node);
  const placed = signaturesOf(checker, call).filter(({ parameters }) => place < parameters.length);
  const wantedBy = (signature: ts.Signature): ts.Type => signature.getTypeParameterAtPosition(place);
  const asked = placed.filter(({ typeParameters }) => !typeParameters).map(wantedBy);
  const given = checker.getTypeAtLocation(node);
  // An array is no tuple, whatever values the type parameters get.
  const widened = placed
    .map((signature) => mismatch(checker, given, wantedBy(signature)))
    .find((fault) => fault?.wanted && checker.isArrayType(fault.types[0]));
  if (widened) return about(node, widened);
  if (asked.length === 0 || !plainFault(given)) return notAssignable(checker, node);
  const fits = (one: ts.Type): boolean => asked.some((type) => checker.isTypeAssignableTo(one, type));
  return about(node, given.isUnion() ? unfitAlternatives(given, fits) : plainFault(given));
};

const READERS: [Reader, number[]][] = [
  // Possibly null or undefined, unknown, void, and not to be iterated, spread or used as a key.
  [unusable, [1345, 2407, 2461, 2464, 2488, 2531, 2532, 2533, 2538, 2571, 2698, 2721, 2722, 2723]],
  [unusable, [18046, 18047, 18048, 18049]],
  [noSuchMember, [2339, 2551]],
  [badOperand, [2356, 2362, 2363]],
  [badOperator, [2365]],
  [noIndexSignature, [7053]],
  [untypedParameter, [7006, 7031]],
  [notAssignable, [2322, 2345, 2375, 2379, 2412, 2739, 2740, 2741]],
  [noOverload, [2769]],
];

export function readComplaint(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  problem: Problem,
): Complaint | undefined {
  const read = READERS.find(([, codes]) => codes.includes(problem.code))?.[0];
  if (!read) return undefined;
  let node = nodeAt(file, problem.start);
  while (node.parent && node.end < problem.end) node = node.parent;
  return node.parent && read(checker, node);
}
