import type { TypeTree } from "@/lib/model/type-tree";
import { hasKeyword } from "./keywords";
import { ELLIPSIS, hasKeptKeyword, memberName, memberOutline, shortenType, skeleton } from "./shorten-type";
import { labelOf, memberText } from "./tree-text";
import type { TypePart } from "./type-diff";
import { isReplacement, type TypeEdit } from "./type-edits";

export const SHORT_TYPE = 28;
/** The room for each type inside an edit, from the most detail to the least. At 0 members are only named. */
const DETAILS = [Infinity, 36, 24, 14, 0];

export const plain = (text: string): TypePart => ({ text, isNew: false });
export const fresh = (text: string): TypePart => ({ text, isNew: true });
export const textOf = (parts: TypePart[]): string => parts.map(({ text }) => text).join("");
const joined = (lists: TypePart[][], separator: string): TypePart[] =>
  lists.flatMap((parts, index) => (index > 0 ? [plain(separator), ...parts] : parts));

/** Such an edit is never left out. */
function isAboutKeyword(edit: TypeEdit): boolean {
  switch (edit.kind) {
    case "member":
      return edit.sign === "+" && hasKeptKeyword(edit.member);
    case "option":
      return hasKeyword(edit.type);
    case "replaced":
      return hasKeyword(edit.to);
    case "arguments":
      return edit.edits.flat().some(isAboutKeyword);
    default:
      return false;
  }
}

function wordEdit(edit: TypeEdit, detail: number): TypePart[] {
  const brief = (type: TypeTree): string =>
    typeof type === "string" && type.length <= SHORT_TYPE
      ? type
      : shortenType(type, Math.max(detail || 14, skeleton(type).length));
  const owner = edit.path.map((name) => `${name}.`).join("");
  const place = edit.path.length > 0 ? [plain(`${edit.path.join(".")}: `)] : [];
  switch (edit.kind) {
    case "member": {
      const { member, sign } = edit;
      const name = owner + memberName(member);
      if (sign === "−") return [plain(`− ${name}`)];
      if (member.type && detail > 0) return [fresh(`+ ${name}: ${brief(member.type)}`)];
      return [
        fresh(
          `+ ${owner}${memberText(member).length <= detail ? memberText(member) : memberOutline(member)}`,
        ),
      ];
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
        joined(
          edits.map((inner) => wordEdit(inner, detail)),
          " ",
        ),
      );
      if (edit.parameters && each.length > 1) return [...place, ...byParameter(edit, each)];
      const filled = each.map((parts) => (parts.length > 0 ? parts : [plain(ELLIPSIS)]));
      return [...place, plain(`${detail > 0 ? edit.name : ELLIPSIS}<`), ...joined(filled, ", "), plain(">")];
    }
  }
}

type ArgumentEdits = TypeEdit & { kind: "arguments" };

/** `TB + "book", O = Row`. A parameter that changed and has no words reads `DB changed`. */
function byParameter({ edits, parameters = [] }: ArgumentEdits, worded: TypePart[][]): TypePart[] {
  const changed = [...edits.keys()].filter((at) => edits[at].length > 0);
  const lists = changed
    .filter((at) => worded[at].length > 0)
    .map((at) => [plain(`${parameters[at]} ${isReplacement(edits[at][0]) ? "= " : ""}`), ...worded[at]]);
  const others = changed.filter((at) => worded[at].length === 0).map((at) => parameters[at]);
  if (others.length > 0) lists.push([fresh(others.join(", ")), plain(" changed")]);
  return joined(lists, ", ");
}

/** The longest changes give way to their parameters' names, one by one. */
function nameParameters(edit: ArgumentEdits, room: number): TypePart[] | undefined {
  const worded = edit.edits.map((edits) => wordEdits(edits, room - 8) ?? []);
  const keeps = edit.edits.map((edits) => edits.some(isAboutKeyword));
  if (worded.some((parts, at) => keeps[at] && parts.length === 0)) return undefined;
  const longestFirst = [...worded.keys()].sort((a, b) => textOf(worded[b]).length - textOf(worded[a]).length);
  for (const at of longestFirst) {
    if (textOf(byParameter(edit, worded)).length <= room) break;
    if (!keeps[at]) worded[at] = [];
  }
  const parts = byParameter(edit, worded);
  return textOf(parts).length <= room ? parts : undefined;
}

/** All the edits in as much detail as fits; failing that, those about keywords, the first few others and an ellipsis. */
export function wordEdits(edits: TypeEdit[], room: number): TypePart[] | undefined {
  const ranked = [...edits.filter(isAboutKeyword), ...edits.filter((edit) => !isAboutKeyword(edit))];
  const word = (some: TypeEdit[], detail: number): TypePart[] =>
    joined(
      some.map((edit) => wordEdit(edit, detail)),
      ", ",
    );
  for (const detail of edits.length <= room ? DETAILS : []) {
    const parts = word(edits, detail);
    if (textOf(parts).length <= room) return parts;
  }
  const [only] = edits;
  if (edits.length === 1 && only.kind === "arguments" && only.parameters && only.path.length === 0)
    return nameParameters(only, room);
  const least = Math.max(1, edits.filter(isAboutKeyword).length);
  for (let count = Math.min(edits.length - 1, room); count >= least; count--) {
    const parts = [...word(ranked.slice(0, count), 0), plain(`, ${ELLIPSIS}`)];
    if (textOf(parts).length <= room) return parts;
  }
}
