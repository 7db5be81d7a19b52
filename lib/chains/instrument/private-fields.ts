import ts from "typescript";
import { arrow, callTracer } from "./build";

const { factory } = ts;

function privateFieldsOf(node: ts.ClassLikeDeclaration): string[] {
  return node.members.flatMap((member) =>
    ts.isPropertyDeclaration(member) &&
    ts.isPrivateIdentifier(member.name) &&
    !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Accessor)
      ? [member.name.text]
      : [],
  );
}

/** `#name in object && report("#name", object.#name)` */
function reportField(name: string): ts.Statement {
  const object = factory.createIdentifier("object");
  const has = factory.createBinaryExpression(
    factory.createPrivateIdentifier(name),
    ts.SyntaxKind.InKeyword,
    object,
  );
  const report = factory.createCallExpression(factory.createIdentifier("report"), undefined, [
    factory.createStringLiteral(name),
    factory.createPropertyAccessExpression(object, factory.createPrivateIdentifier(name)),
  ]);
  return factory.createExpressionStatement(factory.createLogicalAnd(has, report));
}

/** Only code inside a class can read its `#private` fields, so a static block hands the tracer a reader. */
export function withPrivateFieldReader(node: ts.Node): ts.Node {
  if (!ts.isClassLike(node)) return node;
  const fields = privateFieldsOf(node);
  if (fields.length === 0) return node;
  const reader = arrow(["object", "report"], factory.createBlock(fields.map(reportField)));
  const register = factory.createExpressionStatement(
    callTracer("privateFields", factory.createThis(), reader),
  );
  const members = [
    factory.createClassStaticBlockDeclaration(factory.createBlock([register])),
    ...node.members,
  ];
  const { modifiers, name, typeParameters, heritageClauses } = node;
  return ts.isClassDeclaration(node)
    ? factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, members)
    : factory.updateClassExpression(node, modifiers, name, typeParameters, heritageClauses, members);
}

/** For libraries, whose chains are not traced but whose objects are shown. */
export const exposePrivateFields: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const visit = (node: ts.Node): ts.Node => withPrivateFieldReader(ts.visitEachChild(node, visit, context));
  return (file) => ts.visitEachChild(file, visit, context);
};
