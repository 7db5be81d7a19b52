// A signature or a member in the words of its declaration.
import ts from "typescript";
import { lineAt } from "@/lib/compiler/chains/positions";
import { typeText } from "@/lib/compiler/chains/type-text";
import type { Checked } from "@/lib/compiler/project/project";
import type { Declaration } from "@/lib/model/explanation";
import { abbreviate } from "@/lib/model/text";

const SIGNATURE_LENGTH = 1_500;
const DECLARATION_LENGTH = 800;

let printer: ts.Printer | undefined;
const print = (node: ts.Node): string =>
  (printer ??= ts.createPrinter({ removeComments: true })).printNode(
    ts.EmitHint.Unspecified,
    node,
    node.getSourceFile(),
  );
const onOneLine = (node: ts.Node): string =>
  print(node)
    .replace(/(?<=\[)\n\s*|\n\s*(?=\])/g, "")
    .replace(/\n\s*/g, " ");

const typeParametersText = (list: readonly ts.TypeParameterDeclaration[] | undefined): string =>
  list?.length ? `<${list.map(onOneLine).join(", ")}>` : "";

/** The declaration, unless it would mislead: a class may inherit its constructor, and JavaScript's types are in comments. */
export function ownDeclarationOf({ declaration }: ts.Signature): ts.SignatureDeclaration | undefined {
  if (!declaration || ts.isJSDocSignature(declaration) || ts.isConstructorDeclaration(declaration))
    return undefined;
  return declaration.flags & ts.NodeFlags.JavaScriptFile ? undefined : declaration;
}

/** With `asResolved` the checker prints it, with the receiver's type arguments filled in. */
export function signatureText(
  checker: ts.TypeChecker,
  name: string,
  signature: ts.Signature,
  asResolved = false,
): string {
  const declaration = !asResolved && ownDeclarationOf(signature);
  const declared = declaration && checker.getSignatureFromDeclaration(declaration);
  if (!declaration || !declared)
    return abbreviate(
      name + checker.signatureToString(signature, undefined, ts.TypeFormatFlags.NoTruncation),
      SIGNATURE_LENGTH,
    );
  const { typeParameters, parameters, type } = declaration;
  const result = type ? onOneLine(type) : typeText(checker, declared.getReturnType());
  const text = `${name}${typeParametersText(typeParameters)}(${parameters.map(onOneLine).join(", ")}): ${result}`;
  return abbreviate(text, SIGNATURE_LENGTH);
}

/** The type that a property, a variable or a parameter is declared with, if one is written. */
export const annotationOf = (declaration: ts.Declaration): ts.TypeNode | undefined =>
  (declaration as Partial<ts.VariableDeclaration>).type ?? ts.getJSDocType(declaration);

export function valueText(checker: ts.TypeChecker, symbol: ts.Symbol, declaration?: ts.Declaration): string {
  const annotation =
    declaration &&
    !ts.isMethodDeclaration(declaration) &&
    !ts.isMethodSignature(declaration) &&
    !ts.isFunctionDeclaration(declaration) &&
    annotationOf(declaration);
  const type = annotation ? onOneLine(annotation) : typeText(checker, checker.getTypeOfSymbol(symbol));
  const mark = symbol.flags & ts.SymbolFlags.Optional ? "?" : "";
  return abbreviate(`${symbol.name}${mark}: ${type}`, SIGNATURE_LENGTH);
}

function ownerText(declaration: ts.Node): string | undefined {
  const owner = ts.findAncestor(
    declaration.parent,
    (node) =>
      ts.isClassLike(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isTypeAliasDeclaration(node) ||
      (ts.isBlock(node) && "quit"),
  ) as ts.ClassLikeDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration | undefined;
  if (!owner?.name) return undefined;
  const keyword = ts.isClassLike(owner) ? "class" : ts.isInterfaceDeclaration(owner) ? "interface" : "type";
  return `${keyword} ${owner.name.text}${typeParametersText(owner.typeParameters)}`;
}

export function describeDeclaration({ program, file }: Checked, node: ts.Node): Declaration {
  const home = node.getSourceFile();
  const name = home.fileName.replace(/.*\/node_modules\/|.*\/(?!.*node_modules)/, "");
  const isNamedByParent =
    ts.isFunctionTypeNode(node) || ts.isArrowFunction(node) || ts.isFunctionExpression(node);
  return {
    text: abbreviate(
      print(isNamedByParent && ts.getNameOfDeclaration(node.parent as ts.Declaration) ? node.parent : node),
      DECLARATION_LENGTH,
    ),
    owner: ownerText(node),
    place:
      home === file
        ? lineAt(file, node.getStart(file))
        : program.isSourceFileDefaultLibrary(home)
          ? undefined
          : name,
  };
}
