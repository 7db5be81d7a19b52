import ts from "typescript";
import type { CodeChange } from "@/lib/model/text";
import { builtInOf } from "@/lib/compiler/flow/built-ins";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { declarationOf, placeOf, symbolOf, writesTo } from "@/lib/compiler/flow/references";
import { typeOf } from "@/lib/compiler/flow/types";

const isRest = ({ valueDeclaration: node }: ts.Symbol): boolean =>
  !!node && ts.isParameter(node) && !!node.dotDotDotToken;

/** The parameters of an arrow that passes on what the method would have been given. */
function parametersFor(
  source: CheckedFile,
  access: ts.PropertyAccessExpression,
  taken: string,
): string | undefined {
  const { checker } = source;
  const expected = checker.getContextualType(access);
  const offered = expected && checker.getNonNullableType(expected).getCallSignatures().at(0)?.parameters;
  const [method, ...overloads] = typeOf(source, access).getCallSignatures();
  if (!offered || !method || overloads.length > 0) return undefined;
  if (method.parameters.some(isRest)) {
    // An array method also offers the index and the array, which `forEach(list.push)` never means to pass.
    const { parent } = access;
    const isBuiltIn =
      ts.isCallExpression(parent) && builtInOf(source, parent.expression) && !offered.some(isRest);
    const name = taken === "value" || taken === "values" ? "given" : "value";
    return isBuiltIn && offered.length > 0 ? name : `...${name}s`;
  }
  return method.parameters
    .slice(0, offered.some(isRest) ? undefined : offered.length)
    .map(({ name }, index) => (name === taken || name.startsWith("__") ? `value${index + 1}` : name))
    .join(", ");
}

/** An arrow reads its object later, when it may be another one, and where it is no longer narrowed. */
function readsSameLater(source: CheckedFile, owner: ts.Expression): boolean {
  if (owner.kind === ts.SyntaxKind.ThisKeyword) return true;
  const symbol = symbolOf(source, owner);
  const declaration = declarationOf(source, owner);
  if (!symbol || !declaration || source.checker.getTypeOfSymbol(symbol) !== typeOf(source, owner))
    return false;
  return writesTo(source, declaration).every((write) => ts.findAncestor(write, ts.isConstructorDeclaration));
}

export function keepReceiver(
  source: CheckedFile,
  access: ts.PropertyAccessExpression,
): CodeChange | undefined {
  // Both fixes need an object that can be named again: `new Tally().add` has none.
  const place = placeOf(access.expression);
  if (!place || ts.isOptionalChain(access)) return undefined;
  const { file } = source;
  const { end, parent, expression: owner } = access;
  const takesArrow =
    !ts.isBinaryExpression(parent) || parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  const canWrap =
    takesArrow &&
    !ts.isAssertionExpression(parent) &&
    !ts.isNonNullExpression(parent) &&
    readsSameLater(source, owner);
  const parameters = canWrap ? parametersFor(source, access, place.path[0]) : undefined;
  if (parameters === undefined) {
    return {
      title: `Bind it to ${place.path.join(".")}`,
      edits: [{ start: end, end, text: `.bind(${owner.getText(file)})` }],
    };
  }
  const start = access.getStart(file);
  return {
    title: "Wrap it in an arrow",
    edits: [{ start, end, text: `(${parameters}) => ${access.getText(file)}(${parameters})` }],
  };
}
