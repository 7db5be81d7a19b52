import ts from "typescript";
import { typeAt } from "@/lib/compiler/chains/type-at";
import { memoised, type CheckedFile } from "./memo";

export const typeOf = ({ checker }: CheckedFile, node: ts.Node): ts.Type => typeAt(checker, node);

/** The type without the `undefined` that `?.` adds. */
export const presentTypeOf = (source: CheckedFile, node: ts.Node): ts.Type =>
  source.checker.getNonNullableType(typeOf(source, node));

export const unionParts = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

const { StringLike, NumberLike, BigIntLike, BooleanLike, ESSymbolLike, VoidLike, Null } = ts.TypeFlags;
const PRIMITIVE = StringLike | NumberLike | BigIntLike | BooleanLike | ESSymbolLike | VoidLike | Null;

export const isPrimitive = (type: ts.Type): boolean =>
  unionParts(type).every(({ flags }) => flags & PRIMITIVE);

export const isVoid = (type: ts.Type): boolean =>
  unionParts(type).every(({ flags }) => flags & VoidLike) &&
  unionParts(type).some(({ flags }) => flags & ts.TypeFlags.Void);

export const isCallable = (type: ts.Type): boolean =>
  unionParts(type).some((part) => part.getCallSignatures().length > 0);

export const returnTypeOf = (source: CheckedFile, callback: ts.Node | undefined): ts.Type | undefined =>
  callback && typeOf(source, callback).getCallSignatures().at(0)?.getReturnType();

export const memberOf = ({ checker }: CheckedFile, type: ts.Type, name: string): ts.Symbol | undefined =>
  checker.getApparentType(checker.getNonNullableType(type)).getProperty(name);

export function isThenable(source: CheckedFile, type: ts.Type): boolean {
  const then = memberOf(source, type, "then");
  return then !== undefined && isCallable(source.checker.getTypeOfSymbol(then));
}

/** The reader's file, or another source file of their project. */
export const isOwnFile = (source: CheckedFile, file: ts.SourceFile): boolean =>
  file === source.file || (!file.isDeclarationFile && !file.fileName.includes("/node_modules/"));

export const isOwnCode = (source: CheckedFile, symbol: ts.Symbol | undefined): boolean =>
  symbol?.declarations?.some((declaration) => isOwnFile(source, declaration.getSourceFile())) ?? false;

/** The reader's files whose text has `word` in it, each ready to be searched. */
export const ownFilesWith = memoised((source, word: string): CheckedFile[] =>
  source.program
    .getSourceFiles()
    .filter((file) => isOwnFile(source, file) && file.text.includes(word))
    .map((file) => ({ program: source.program, checker: source.checker, file })),
);
