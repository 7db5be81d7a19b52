import type { TypeTree } from "@/lib/model/type-tree";
import { treeText } from "./tree-text";
import { ELLIPSIS, shortenType } from "./shorten-type";
import { diffTypes, type TypePart } from "./type-diff";
import { isReplacement, typeEdits } from "./type-edits";
import { fresh, plain, SHORT_TYPE, wordEdits } from "./word-edits";

export interface TypeChange {
  kind: "whole" | "same" | "change";
  parts: TypePart[];
}

const DEFAULT_ROOM = 48;

function whole(before: TypeTree | undefined, tree: TypeTree, room: number): TypeChange {
  const [text, type] = [shortenType(tree, room), treeText(tree)];
  if (before === undefined || treeText(before) === type) return { kind: "whole", parts: [plain(text)] };
  return { kind: "whole", parts: text === type ? diffTypes(treeText(before), type) : [fresh(text)] };
}

/** What to say of a type, given the one before it, in at most `room` characters. */
export function describeTypeChange(
  before: TypeTree | undefined,
  tree: TypeTree,
  room = DEFAULT_ROOM,
): TypeChange {
  const type = treeText(tree);
  if (before === undefined || type.length <= Math.min(SHORT_TYPE, room)) return whole(before, tree, room);
  const edits = typeEdits(before, tree);
  if (edits.length === 0) {
    const text = ["same type", "same"].find(({ length }) => length <= room) ?? ELLIPSIS;
    return { kind: "same", parts: [plain(text)] };
  }
  const parts = isReplacement(edits[0]) ? undefined : wordEdits(edits, Math.min(room, type.length - 1));
  return parts ? { kind: "change", parts } : whole(before, tree, room);
}
