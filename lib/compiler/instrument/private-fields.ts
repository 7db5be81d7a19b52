import ts from "typescript";
import { arrow, callTracer } from "./build";

const { factory } = ts;

type PrivateField = ts.PropertyDeclaration & { name: ts.PrivateIdentifier };

const isPrivateField = (member: ts.ClassElement): member is PrivateField =>
  ts.isPropertyDeclaration(member) && ts.isPrivateIdentifier(member.name);

/** The emitter keeps an `accessor` in a private field with a made-up name, so the written name is shown. */
function writtenName(field: PrivateField): string {
  const { name } = ts.getOriginalNode(field, ts.isPropertyDeclaration);
  return ts.isComputedPropertyName(name) ? name.getText() : name.text;
}

/** `#name in object && report("#name", object.#name)` */
function reportField(field: PrivateField): ts.Statement {
  const object = factory.createIdentifier("object");
  const has = factory.createBinaryExpression(field.name, ts.SyntaxKind.InKeyword, object);
  const report = factory.createCallExpression(factory.createIdentifier("report"), undefined, [
    factory.createStringLiteral(writtenName(field)),
    factory.createPropertyAccessExpression(object, field.name),
  ]);
  return factory.createExpressionStatement(factory.createLogicalAnd(has, report));
}

/** Only code inside a class can read its `#private` fields, so a static block hands the tracer a reader. */
function withPrivateFieldReader(node: ts.Node): ts.Node {
  if (!ts.isClassLike(node)) return node;
  const fields = node.members.filter(isPrivateField);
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

/** Runs after TypeScript's own transformers, which turn `accessor` members into private fields. */
export const exposePrivateFields: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const visit = (node: ts.Node): ts.Node => withPrivateFieldReader(ts.visitEachChild(node, visit, context));
  return (file) => ts.visitEachChild(file, visit, context);
};

/** For a bundle, whose objects the inspector has to see into as well. */
export function withPrivateFieldsExposed(code: string): string {
  if (!code.includes("this.#")) return code;
  const { outputText } = ts.transpileModule(code, {
    fileName: "library.js",
    compilerOptions: { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext },
    transformers: { after: [exposePrivateFields] },
  });
  return outputText;
}
