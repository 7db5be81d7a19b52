import ts from "typescript";
import { unwrap } from "@/lib/compiler/chains/syntax";
import {
  argumentAt,
  CAPTURED,
  distinct,
  type Origin,
  partsOf,
  RECEIVER,
  SHALLOW_COPY,
  UNKNOWN,
} from "./behaviour";
import { type Frame, originsOf } from "./origins";
import { declarationOf, valueAssignedTo, writesTo } from "./references";
import { isConst, isInside } from "./tree";

/** The parameters that take arguments, which a `this` parameter does not. */
export const valueParameters = ({ parameters }: ts.SignatureDeclaration): ts.ParameterDeclaration[] =>
  parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");

/** In `const api = { add() { return api; } }`, the variable does the work of `this`. */
function namesOwner({ source, node }: Frame, declaration: ts.Declaration): boolean {
  const value = ts.isVariableDeclaration(declaration) && isConst(declaration) && declaration.initializer;
  const literal = value && unwrap(value);
  if (!literal || !ts.isObjectLiteralExpression(literal)) return false;
  if (node.parent === literal || (ts.isPropertyAssignment(node.parent) && node.parent.parent === literal))
    return true;
  return literal.properties
    .filter(ts.isShorthandPropertyAssignment)
    .map(({ name }) => declarationOf(source, name))
    .some((member) => member === node || member === node.parent);
}

function initialOrigins(frame: Frame, declaration: ts.Node): Origin[] {
  if (ts.isBindingElement(declaration)) {
    return declaration.dotDotDotToken
      ? [SHALLOW_COPY]
      : partsOf(originsOfDeclaration(frame, declaration.parent.parent));
  }
  if (ts.isParameter(declaration)) {
    if (declaration.dotDotDotToken) return [SHALLOW_COPY];
    if (declaration.parent !== frame.node) return [UNKNOWN];
    return [argumentAt(valueParameters(declaration.parent).indexOf(declaration))];
  }
  if (!ts.isVariableDeclaration(declaration) || ts.isCatchClause(declaration.parent)) return [UNKNOWN];
  const statement = declaration.parent.parent;
  if (ts.isForOfStatement(statement)) return partsOf(originsOf(frame, statement.expression));
  return declaration.initializer ? originsOf(frame, declaration.initializer) : [];
}

function originsOfDeclaration(frame: Frame, declaration: ts.Declaration): Origin[] {
  const known = frame.known.get(declaration);
  if (known) return known;
  // Noted before the rest is read, since `next = next.add(x)` leads back here.
  frame.known.set(declaration, [UNKNOWN]);
  const initial = initialOrigins(frame, declaration);
  frame.known.set(declaration, initial);
  const assigned = writesTo(frame.source, declaration).flatMap((target) => {
    const value = valueAssignedTo(target);
    return value ? originsOf(frame, value) : [UNKNOWN];
  });
  const origins = distinct([...initial, ...assigned]);
  frame.known.set(declaration, origins);
  return origins;
}

/** The declaration of `name`, if the frame holds it. */
export function localDeclaration({ source, node }: Frame, name: ts.Identifier): ts.Declaration | undefined {
  const declaration = declarationOf(source, name);
  return declaration?.getSourceFile() === source.file && isInside(declaration, node)
    ? declaration
    : undefined;
}

/** Every value that the variable ever holds, whatever the order of statements. */
export function originsOfVariable(frame: Frame, name: ts.Identifier): Origin[] {
  const local = localDeclaration(frame, name);
  if (local) return originsOfDeclaration(frame, local);
  const declaration = declarationOf(frame.source, name);
  if (!declaration) return [UNKNOWN];
  return [namesOwner(frame, declaration) ? RECEIVER : CAPTURED];
}
