import type { TypeTree } from "@/lib/model/type-tree";
import { labelOf, memberText, treeText } from "./tree-text";
import { ELLIPSIS, memberName, shortenType } from "./shorten-type";
import { diffTypes, type TypePart } from "./type-diff";
import { type TypeEdit, typeEdits } from "./type-edits";

export interface TypeChange {
  kind: "whole" | "same" | "change";
  parts: TypePart[];
}

const SHORT_TYPE = 28;
const DEFAULT_ROOM = 48;
/** The room for each type inside an edit, from the most detail to the least. At 0 members are only named. */
const DETAILS = [Infinity, 36, 24, 14, 0];

const plain = (text: string): TypePart => ({ text, isNew: false });
const fresh = (text: string): TypePart => ({ text, isNew: true });
const lengthOf = (parts: TypePart[]): number => parts.reduce((sum, { text }) => sum + text.length, 0);
const joined = (lists: TypePart[][], separator: string): TypePart[] =>
  lists.flatMap((parts, index) => (index > 0 ? [plain(separator), ...parts] : parts));

function wordEdit(edit: TypeEdit, detail: number): TypePart[] {
  const brief = (type: TypeTree): string =>
    typeof type === "string" && type.length <= SHORT_TYPE ? type : shortenType(type, detail || 14);
  const owner = edit.path.map((name) => `${name}.`).join("");
  const place = edit.path.length > 0 ? [plain(`${edit.path.join(".")}: `)] : [];
  switch (edit.kind) {
    case "member": {
      const { member, sign } = edit;
      const name = owner + memberName(member);
      if (sign === "−") return [plain(`− ${name}`)];
      if (member.type && detail > 0) return [fresh(`+ ${name}: ${brief(member.type)}`)];
      return [fresh(`+ ${memberText(member).length <= detail ? owner + memberText(member) : name}`)];
    }
    case "option":
      return [...place, { text: `${edit.sign} ${brief(edit.type)}`, isNew: edit.sign !== "−" }];
    case "modifier":
      return [plain(`${owner}${labelOf(edit.from)} → `), fresh(labelOf(edit.to))];
    case "signature":
      return [
        plain(`${owner}${memberName(edit.from)} → `),
        fresh(memberText(edit.to).length <= detail ? memberText(edit.to) : ELLIPSIS),
      ];
    case "replaced":
      if (place.length === 0) return [fresh(brief(edit.to))];
      return [...place, plain(`${detail > 0 ? brief(edit.from) : ELLIPSIS} → `), fresh(brief(edit.to))];
    case "arguments": {
      // Commas part the arguments, so the edits of one argument are parted by spaces.
      const each = edit.edits.map((edits) =>
        edits.length > 0
          ? joined(
              edits.map((inner) => wordEdit(inner, detail)),
              " ",
            )
          : [plain(ELLIPSIS)],
      );
      return [...place, plain(`${detail > 0 ? edit.name : ELLIPSIS}<`), ...joined(each, ", "), plain(">")];
    }
  }
}

/** All the edits in as much detail as fits; failing that, the first few and an ellipsis. */
function wordEdits(edits: TypeEdit[], room: number): TypePart[] | undefined {
  let worded: TypePart[][] = [];
  for (const detail of DETAILS) {
    worded = edits.slice(0, room).map((edit) => wordEdit(edit, detail));
    const parts = joined(worded, ", ");
    if (lengthOf(parts) <= room) return parts;
  }
  for (let count = worded.length - 1; count > 0; count--) {
    const parts = joined([...worded.slice(0, count), [plain(ELLIPSIS)]], ", ");
    if (lengthOf(parts) <= room) return parts;
  }
}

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
  const isUnrelated = edits[0].kind === "replaced" && edits[0].path.length === 0;
  const parts = isUnrelated ? undefined : wordEdits(edits, Math.min(room, type.length - 1));
  return parts ? { kind: "change", parts } : whole(before, tree, room);
}
