import ts from "typescript";
import { spanOf } from "@/lib/compiler/chains/positions";
import { isInvocation, readChain } from "@/lib/compiler/chains/syntax";
import type { CodeChange, TextEdit } from "@/lib/model/text";
import { familyOf } from "@/lib/compiler/flow/implementations";
import { memoised, type CheckedFile } from "@/lib/compiler/flow/memo";
import { symbolOf } from "@/lib/compiler/flow/references";
import { alternatives, isImplementation, isThisOrSuper, returnedExpressions } from "@/lib/compiler/flow/tree";
import { isOwnCode, typeOf } from "@/lib/compiler/flow/types";

/** The methods that must return `this` for `value` to have that type, or nothing if no such change would do. */
function methodsBehind(source: CheckedFile, value: ts.Expression): ts.Symbol[] | undefined {
  const { head, links } = readChain(value);
  if (!isThisOrSuper(head) || !(head === value || isInvocation(value))) return undefined;
  const methods = links.map(({ access, call }) => call && access && symbolOf(source, access));
  return methods.every((method) => method !== undefined && isOwnCode(source, method))
    ? (methods as ts.Symbol[])
    : undefined;
}

function signatureOf(member: ts.Declaration): ts.SignatureDeclaration | undefined {
  if (!ts.isClassLike(member.parent) && !ts.isInterfaceDeclaration(member.parent)) return undefined;
  if (ts.isMethodDeclaration(member) || ts.isMethodSignature(member)) return member;
  const value = ts.isPropertyDeclaration(member) && !member.type ? member.initializer : undefined;
  return value && ts.isArrowFunction(value) ? value : undefined;
}

/** Declares `this` on a method, on its overrides, and on the methods whose results it hands on. */
export const declareThis = memoised((source, method: ts.Symbol): CodeChange | undefined => {
  const members = new Set(familyOf(source, method));
  const edits: TextEdit[] = [];
  for (const member of members) {
    const signature = signatureOf(member);
    if (!signature || member.getSourceFile() !== source.file) return undefined;
    if (signature.type?.kind === ts.SyntaxKind.ThisType) continue;
    if (signature.type) {
      if (!typeOf(source, signature.type).getSymbol()) return undefined;
      edits.push({ ...spanOf(signature.type, source.file), text: "this" });
    }
    for (const value of isImplementation(signature)
      ? returnedExpressions(signature).flatMap(alternatives)
      : []) {
      const needed = methodsBehind(source, value);
      if (!needed) return undefined;
      for (const other of needed.flatMap((symbol) => familyOf(source, symbol))) members.add(other);
    }
  }
  return edits.length > 0 ? { title: `Declare that ${method.name} returns this`, edits } : undefined;
});
