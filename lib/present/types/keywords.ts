// The keywords that shortening keeps, because a type reads as safer than it is without them.
import type { TypeTree } from "@/lib/model/type-tree";

export const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|=>|[\p{ID_Continue}$.#]+|\S/gu;
const KEYWORD = /^(?:null|undefined|any|unknown|never)$/;

export const keywordsIn = (text: string): string[] => [
  ...new Set(text.match(TOKEN)?.filter((token) => KEYWORD.test(token))),
];

/** Not those in an object's members or a function's parameters, which may be left out whole. */
export function keywordsOf(tree: TypeTree): string[] {
  if (typeof tree === "string") return keywordsIn(tree);
  if (tree.kind === "object") return [];
  if (tree.kind === "array") return keywordsOf(tree.element);
  if (tree.kind === "function") return keywordsOf(tree.result);
  return [...new Set(tree.items.flatMap(keywordsOf))];
}

export const hasKeyword = (tree: TypeTree | undefined): boolean =>
  tree !== undefined && keywordsOf(tree).length > 0;
