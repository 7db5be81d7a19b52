// Reads from a signature's declaration which of a call's inputs can decide a type in it.
import ts from "typescript";
import { argumentsOf, type CallLike } from "@/lib/compiler/chains/rejections";

/** The declarations of the type parameters that a written type uses. `this` counts as one. */
function typeParametersIn(checker: ts.TypeChecker, written: ts.Node | undefined): ts.Node[] {
  const found: ts.Node[] = [];
  function visit(node: ts.Node): void {
    if (ts.isThisTypeNode(node)) found.push(node);
    const named =
      ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName)?.declarations?.[0];
    if (named && ts.isTypeParameterDeclaration(named)) found.push(named);
    ts.forEachChild(node, visit);
  }
  if (written) visit(written);
  return found;
}

export function parameterFor(
  { parameters }: ts.SignatureDeclaration,
  place: number,
): ts.ParameterDeclaration | undefined {
  const given = parameters.filter(({ name }) => name.getText() !== "this");
  return given.at(place) ?? given.find(({ dotDotDotToken }) => dotDotDotToken);
}

export interface Inputs {
  hasReceiver: boolean;
  arguments: readonly ts.Expression[];
}

/** The inputs that give `written`, a type in the declaration, its value. Any can when the type is not written. */
export function inputsOf(
  checker: ts.TypeChecker,
  call: CallLike,
  declaration: ts.SignatureDeclaration,
  written: ts.TypeNode | undefined,
): Inputs {
  if (!written) return { hasReceiver: true, arguments: argumentsOf(call) };
  const own: readonly ts.Node[] = declaration.typeParameters ?? [];
  const used = typeParametersIn(checker, written);
  const inferred = call.typeArguments ? [] : used.filter((one) => own.includes(one));
  const decides = (parameter?: ts.ParameterDeclaration): boolean =>
    typeParametersIn(checker, parameter?.type).some((one) => inferred.includes(one));
  const bounds = inferred.flatMap((one) =>
    typeParametersIn(checker, (one as ts.TypeParameterDeclaration).constraint),
  );
  return {
    hasReceiver:
      [...used, ...bounds].some((one) => !own.includes(one)) ||
      decides(declaration.parameters.find(({ name }) => name.getText() === "this")),
    arguments: argumentsOf(call).filter((_, place) => decides(parameterFor(declaration, place))),
  };
}

/** What a function's own `return`s give. */
export function returnedBy({ body }: ts.FunctionLikeDeclaration): ts.Expression[] {
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const found: ts.Expression[] = [];
  function visit(node: ts.Node): void {
    if (ts.isReturnStatement(node) && node.expression) found.push(node.expression);
    else if (!ts.isFunctionLike(node)) ts.forEachChild(node, visit);
  }
  visit(body);
  return found;
}
