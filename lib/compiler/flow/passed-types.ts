// What the callers in the file show about a value that the compiler types as `any`.
import ts from "typescript";
import { outermost, readChain, unwrap } from "@/lib/compiler/chains/syntax";
import { isAny } from "@/lib/compiler/chains/type-text";
import { type CheckedFile, memoised } from "./memo";
import { declarationOf, referencesTo, writesTo } from "./references";
import { isInlineFunction } from "./tree";
import { memberOf, presentTypeOf } from "./types";

/** How many variables and parameters are followed back. */
const LONGEST_TRAIL = 4;

/** One type for each caller, or none if any caller's is unknown. */
const allOrNone = (types: (ts.Type | undefined)[]): ts.Type[] =>
  types.every((type) => type && !isAny(type)) ? (types as ts.Type[]) : [];

function typeOfMember(source: CheckedFile, type: ts.Type, name: string): ts.Type | undefined {
  const member = memberOf(source, type, name);
  return member && source.checker.getNonNullableType(source.checker.getTypeOfSymbol(member));
}

/** What each call in the file passes for a parameter. None if the function is also used in another way. */
function argumentsFor(source: CheckedFile, parameter: ts.ParameterDeclaration): ts.Expression[] {
  const owner = parameter.parent;
  const named = isInlineFunction(owner) ? (owner.parent as ts.Node as ts.Declaration) : owner;
  const index = owner.parameters.indexOf(parameter);
  const given = referencesTo(source, named).map((use) => {
    const call = outermost(use).parent;
    const isPlainCall = ts.isCallExpression(call) && unwrap(call.expression) === use;
    return isPlainCall && !call.arguments.some(ts.isSpreadElement) ? call.arguments.at(index) : undefined;
  });
  return given.every((argument) => argument !== undefined) ? given : [];
}

function typesOfDeclared(source: CheckedFile, declaration: ts.Declaration, trail: number): ts.Type[] {
  if (trail > LONGEST_TRAIL || writesTo(source, declaration).length > 0) return [];
  if (ts.isBindingElement(declaration)) {
    const name = declaration.propertyName ?? declaration.name;
    if (
      declaration.dotDotDotToken ||
      !ts.isObjectBindingPattern(declaration.parent) ||
      !ts.isIdentifier(name)
    )
      return [];
    const wholes = typesOfDeclared(source, declaration.parent.parent, trail + 1);
    return allOrNone(wholes.map((whole) => typeOfMember(source, whole, name.text)));
  }
  // Someone who writes `any` means that anything may come.
  if (!(ts.isParameter(declaration) || ts.isVariableDeclaration(declaration)) || declaration.type) return [];
  const values = ts.isParameter(declaration) ? argumentsFor(source, declaration) : [declaration.initializer];
  const types = values.map((value) => (value ? typesOfValue(source, value, trail + 1) : []));
  return types.some((some) => some.length === 0) ? [] : [...new Set(types.flat())];
}

function typesOfValue(source: CheckedFile, value: ts.Expression, trail: number): ts.Type[] {
  const own = presentTypeOf(source, value);
  if (!isAny(own)) return [own];
  const { head, links } = readChain(unwrap(value));
  const declaration = ts.isIdentifier(head) ? declarationOf(source, head) : undefined;
  let types = declaration?.getSourceFile() === source.file ? typesOfDeclared(source, declaration, trail) : [];
  for (const { access, call, awaits } of links) {
    if (!access || !ts.isPropertyAccessExpression(access) || awaits > 0) return [];
    const members = types.map((type) => typeOfMember(source, type, access.name.text));
    // The last overload is the general one.
    types = allOrNone(
      call ? members.map((type) => type?.getCallSignatures().at(-1)?.getReturnType()) : members,
    );
  }
  return types;
}

/** The value's own type or, if that is `any`, the types that the file's callers give it. None if unknown. */
export const passedTypesOf = memoised((source, value: ts.Expression) => typesOfValue(source, value, 0));
