import ts from "typescript";
import { TRACER } from "@/lib/model/tracer-names";

const { factory } = ts;

export const callMethod = (target: string, method: string, ...args: ts.Expression[]): ts.Expression =>
  factory.createCallExpression(
    factory.createPropertyAccessExpression(factory.createIdentifier(target), method),
    undefined,
    args,
  );

export const callTracer = (method: string, ...args: ts.Expression[]): ts.Expression =>
  callMethod(TRACER, method, ...args);

export const arrow = (parameters: string[], body: ts.ConciseBody): ts.ArrowFunction =>
  factory.createArrowFunction(
    undefined,
    undefined,
    parameters.map((name) => factory.createParameterDeclaration(undefined, undefined, name)),
    undefined,
    undefined,
    body,
  );

export const flag = (value: boolean): ts.Expression => (value ? factory.createTrue() : factory.createFalse());
