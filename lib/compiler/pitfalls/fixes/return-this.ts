import ts from "typescript";
import { lineAt, spanOf } from "@/lib/compiler/chains/positions";
import type { CodeChange, TextEdit } from "@/lib/model/text";
import { familyOf } from "@/lib/compiler/flow/implementations";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { symbolOf } from "@/lib/compiler/flow/references";
import {
  hasModifier,
  type Implementation,
  isImplementation,
  returnStatements,
} from "@/lib/compiler/flow/tree";
import { INDENT, indentAt } from "@/lib/compiler/chains/indentation";

function appendReturn(file: ts.SourceFile, body: ts.Block): TextEdit[] {
  const last = body.statements.at(-1);
  if (last && (ts.isReturnStatement(last) || ts.isThrowStatement(last))) return [];
  const closing = body.end - 1;
  const start = body.getStart(file) + file.text.slice(body.getStart(file), closing).trimEnd().length;
  if (lineAt(file, start) < lineAt(file, closing)) {
    const indent = last ? indentAt(file, last.getStart(file)) : indentAt(file, closing) + INDENT;
    return [{ start, end: start, text: `\n${indent}return this;` }];
  }
  const separator = last && file.text[last.end - 1] !== ";" ? ";" : "";
  return [{ start, end: closing, text: `${separator} return this; ` }];
}

function editBody(file: ts.SourceFile, method: Implementation): TextEdit[] | undefined {
  const returns = returnStatements(method);
  const { body } = method;
  if (!ts.isBlock(body) || file.text[body.end - 1] !== "}" || returns.some(({ expression }) => expression))
    return undefined;
  return [
    ...returns.map((bare) => ({ ...spanOf(bare, file), text: "return this;" })),
    ...appendReturn(file, body),
  ];
}

function editMember(file: ts.SourceFile, member: ts.Declaration): TextEdit[] | undefined {
  const method = ts.isPropertyDeclaration(member) && !member.type ? member.initializer : member;
  if (!method || member.getSourceFile() !== file || hasModifier(member, ts.ModifierFlags.Async))
    return undefined;
  if (!ts.isMethodDeclaration(method) && !ts.isMethodSignature(method) && !ts.isArrowFunction(method))
    return undefined;
  if (method.type && method.type.kind !== ts.SyntaxKind.VoidKeyword) return undefined;

  const hasThisType =
    (ts.isClassLike(member.parent) || ts.isInterfaceDeclaration(member.parent)) &&
    !hasModifier(member, ts.ModifierFlags.Static);
  if (!isImplementation(method))
    return hasThisType && method.type ? [{ ...spanOf(method.type, file), text: "this" }] : undefined;
  const edits = editBody(file, method);
  if (!edits || !method.type) return edits;
  // Where the type `this` cannot be written, the result is left to inference.
  const annotation = hasThisType
    ? { ...spanOf(method.type, file), text: "this" }
    : { start: method.type.pos - ":".length, end: method.type.end, text: "" };
  return [annotation, ...edits];
}

/** Makes a `void` method return its object, along with its overloads and overrides. */
export function returnThis(source: CheckedFile, access: ts.Expression): CodeChange | undefined {
  const method = symbolOf(source, access);
  const family = method ? familyOf(source, method) : [];
  if (!method || family.every((member) => ts.isFunctionLike(member) && !isImplementation(member)))
    return undefined;
  const edits = family.map((member) => editMember(source.file, member));
  return edits.every((some) => some !== undefined)
    ? { title: `Return this from ${method.name}`, edits: edits.flat() }
    : undefined;
}
