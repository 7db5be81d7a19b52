import ts from "typescript";
import { isAssignment, isShortCircuit } from "@/lib/compiler/flow/tree";
import type { Inference } from "./inference";
import { type Kind, type Relation, Shape } from "./code/shape";

const OPPOSITE: Record<Relation, Relation> = {
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
  "==": "!=",
  "!=": "==",
};
const MIRRORED: Record<Relation, Relation> = {
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
  "==": "==",
  "!=": "!=",
};

function compare(subject: Shape, relation: Relation, other: Shape): void {
  const isOrdered = relation !== "==" && relation !== "!=";
  if (other.literal !== undefined) subject.conditions.push({ relation, value: other.literal });
  if (other.kind === "date" || other.kind === "string" || other.kind === "number" || other.kind === "boolean")
    subject.become(other.kind);
  else if (isOrdered) subject.likely = "number";
}

function inferComparison(
  inference: Inference,
  { left, right }: ts.BinaryExpression,
  relation: Relation,
): void {
  if (ts.isTypeOfExpression(left)) {
    const [subject, { literal }] = [inference.evaluate(left.expression), inference.evaluate(right)];
    if (relation === "==" && ["string", "number", "boolean", "function"].includes(`${literal}`))
      subject.become(literal as Kind);
    return;
  }
  const [one, other] = [inference.evaluate(left), inference.evaluate(right)];
  compare(one, relation, other);
  compare(other, MIRRORED[relation], one);
  const isNullish = right.kind === ts.SyntaxKind.NullKeyword || right.getText() === "undefined";
  if (isNullish) one.isWantedTruthy ??= true;
  else if (
    one !== other &&
    one.literal === undefined &&
    other.literal === undefined &&
    relation.endsWith("=") &&
    /^[=!]/.test(relation)
  )
    other.sameAs ??= one;
}

export function inferBinary(inference: Inference, node: ts.BinaryExpression, isWanted?: boolean): Shape {
  const operator = node.operatorToken.getText();
  const relation = operator.replace(/^([=!]=)=$/, "$1");
  if (Object.hasOwn(OPPOSITE, relation)) {
    inferComparison(
      inference,
      node,
      isWanted === false ? OPPOSITE[relation as Relation] : (relation as Relation),
    );
    return new Shape("", "boolean");
  }
  if (operator === "=") {
    const value = inference.evaluate(node.right);
    inference.assign(node.left, value);
    return value;
  }
  const isLogical = isShortCircuit(node);
  const left = inference.evaluate(
    node.left,
    operator === "&&" ? (isWanted ?? true) : isLogical ? isWanted : undefined,
  );
  const right = inference.evaluate(node.right, isLogical ? isWanted : undefined);
  if (operator === "&&" || operator === ",") return right;
  if (isLogical || /^(\|\||&&|\?\?)=$/.test(operator)) {
    // The fallback after `??` says what kind the value is.
    if (isWanted === undefined) left.likely ??= right.kind;
    return left;
  }
  if (operator === "instanceof") right.become("class");
  if (operator === "in" && left.literal !== undefined) right.member(`${left.literal}`);
  if (operator.startsWith("in")) return new Shape("", "boolean");

  const isText = operator.startsWith("+") && [left, right].some(({ kind }) => kind === "string");
  for (const side of isText ? [] : [left, right]) {
    if (!operator.startsWith("+") || left.kind === "number" || right.kind === "number") side.become("number");
    else side.likely ??= "number";
  }
  return isAssignment(node) ? left : new Shape("", isText ? "string" : "number");
}

export function inferUnary(
  inference: Inference,
  { operator, operand }: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
  isWanted?: boolean,
): Shape {
  if (operator === ts.SyntaxKind.ExclamationToken) {
    inference.evaluate(operand, !(isWanted ?? true));
    return new Shape("", "boolean");
  }
  const value = inference.evaluate(operand);
  if (operator === ts.SyntaxKind.PlusToken) value.text.isNumeric = true;
  else value.become("number");
  const isNegated = operator === ts.SyntaxKind.MinusToken && typeof value.literal === "number";
  return Object.assign(new Shape("", "number"), { literal: isNegated ? -Number(value.literal) : undefined });
}
