import type { TypeMember, TypeTree } from "@/lib/model/type-tree";
import { labelOf, SEPARATORS, treeText } from "./tree-text";

export const ELLIPSIS = "…";
const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|=>|[\p{ID_Continue}$.#]+|\S/gu;

/** Cuts between tokens, since half a name would read as another name. */
export function cutAtToken(text: string, room: number): string {
  if (text.length <= room) return text;
  let end = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (index + token.length >= room || /^["'`]$/.test(token)) break;
    end = index + token.length;
  }
  return text.slice(0, end) + ELLIPSIS;
}

/** As many items from the start as fit, then an ellipsis for the others. */
export function leadingItems(items: string[], separator: string, room: number): string {
  const whole = items.join(separator);
  if (whole.length <= room) return whole;
  let text = "";
  for (const item of items) {
    if (text.length + item.length + separator.length >= room) break;
    text += item + separator;
  }
  return text + ELLIPSIS;
}

/** Short items stay whole, and the long ones share what is left. */
function shareRoom(items: TypeTree[], separator: string, room: number): string[] {
  const texts = items.map(() => ELLIPSIS);
  let spare = room - texts.join(separator).length;
  const shortestFirst = [...items.entries()].sort(([, a], [, b]) => treeText(a).length - treeText(b).length);
  for (const [done, [index, item]] of shortestFirst.entries()) {
    const share = Math.floor(spare / (items.length - done)) + 1;
    texts[index] = shortenType(item, typeof item === "string" && item.length <= spare / 2 ? spare : share);
    spare -= texts[index].length - 1;
  }
  return texts;
}

export const memberName = (member: TypeMember): string =>
  member.type || member.name === "()" ? labelOf(member).replace(/^readonly /, "") : `${member.name}()`;

function outline(tree: TypeTree, room: number): string {
  if (typeof tree === "string") return cutAtToken(tree, room);
  if (tree.isBracketed) {
    const text = outline({ ...tree, isBracketed: undefined }, room - 2);
    return text === ELLIPSIS ? text : `(${text})`;
  }
  switch (tree.kind) {
    case "object": {
      const names = leadingItems(tree.members.map(memberName), ", ", room - 4);
      return names === ELLIPSIS ? "{…}" : `{ ${names} }`;
    }
    case "array": {
      const prefix = tree.isReadonly ? "readonly " : "";
      return `${prefix}${shortenType(tree.element, room - prefix.length - 2)}[]`;
    }
    case "generic":
    case "tuple": {
      const [open, close] = tree.kind === "generic" ? [`${tree.name}<`, ">"] : ["[", "]"];
      const inner = room - open.length - 1;
      return (
        open + leadingItems(shareRoom(tree.items, ", ", inner), ", ", inner).replace(/^…(, …)+$/, "…") + close
      );
    }
    case "union":
    case "intersection": {
      const separator = SEPARATORS[tree.kind];
      const shared = shareRoom(tree.items, separator, room);
      const items = shared.includes(ELLIPSIS)
        ? tree.items.map((item) => shortenType(item, room - separator.length - 1))
        : shared;
      return leadingItems(items, separator, room).replace(/…( [|&] …)+$/, "…");
    }
    case "function":
      return `(…) => ${shortenType(tree.result, room - 7)}`;
  }
}

/** The type within `room` characters, or a lone ellipsis. Members lose their types before their names. */
export function shortenType(tree: TypeTree, room: number): string {
  if (treeText(tree).length <= room) return treeText(tree);
  const text = room > 2 ? outline(tree, room) : ELLIPSIS;
  return text.length <= room ? text : ELLIPSIS;
}
