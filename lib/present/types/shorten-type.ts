import type { TypeMember, TypeTree } from "@/lib/model/type-tree";
import { hasKeyword, keywordsIn, keywordsOf, TOKEN } from "./keywords";
import { labelOf, SEPARATORS, treeText } from "./tree-text";

export const ELLIPSIS = "…";

/** `…[]` or `{…}` says nothing. */
export const isTelling = (text: string): boolean =>
  /[\p{L}\d"]|[[{][\]}]/u.test(text.replace(/…\)?(\[\])+|\}(\[\])+/g, ""));

const keywordsAfterCut = (rest: string): string =>
  ELLIPSIS +
  keywordsIn(rest)
    .map((keyword) => ` ${keyword} ${ELLIPSIS}`)
    .join("");

/** Cuts between tokens, since half a name would read as another name. Keywords that are cut off follow the cut. */
export function cutAtToken(text: string, room: number): string {
  if (text.length <= room) return text;
  const reserved = keywordsAfterCut(text).length;
  if (reserved > room) return ELLIPSIS;
  let end = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (index + token.length + reserved > room || /^["'`]$/.test(token)) break;
    end = index + token.length;
  }
  return text.slice(0, end) + keywordsAfterCut(text.slice(end));
}

/**
 * The items that fit, in their order, and one ellipsis for the others.
 * Those that are `first` get room before the rest.
 */
function fittingItems(items: string[], first: boolean[], separator: string, room: number): string {
  const whole = items.join(separator);
  if (whole.length <= room && !items.includes(ELLIPSIS)) return whole;
  const kept = items.map(() => false);
  let spare = room - 1;
  for (const wanted of [true, false]) {
    for (const [index, item] of items.entries()) {
      if (first[index] !== wanted || item === ELLIPSIS) continue;
      if (item.length + separator.length > spare) break;
      kept[index] = true;
      spare -= item.length + separator.length;
    }
  }
  const gap = kept.indexOf(false);
  return items.flatMap((item, index) => (kept[index] ? item : index === gap ? ELLIPSIS : [])).join(separator);
}

/** The least that shows each keyword in its place: `Promise<… | null>`, or without names `…<… | null>`. */
export function skeleton(tree: TypeTree, hasNames = true): string {
  if (!hasKeyword(tree)) return ELLIPSIS;
  if (typeof tree === "string") {
    const cut = keywordsAfterCut(tree);
    return cut.length < tree.length ? cut : tree;
  }
  const inner = (part: TypeTree): string => skeleton(part, hasNames);
  if (tree.isBracketed) return `(${inner({ ...tree, isBracketed: undefined })})`;
  switch (tree.kind) {
    case "object":
      return ELLIPSIS;
    case "array":
      return `${tree.isReadonly ? "readonly " : ""}${inner(tree.element)}[]`;
    case "function":
      return `(…) => ${inner(tree.result)}`;
    case "generic":
      return `${hasNames ? tree.name : ELLIPSIS}<${tree.items
        .map(inner)
        .join(", ")
        .replace(/(, …)+$/, ", …")}>`;
    case "tuple":
      return `[${tree.items.map(inner).join(", ")}]`;
    case "union":
    case "intersection":
      return fittingItems(tree.items.map(inner), tree.items.map(hasKeyword), SEPARATORS[tree.kind], Infinity);
  }
}

/** Each item gets its keywords. Then short items stay whole, and the long ones share what is left. */
function shareRoom(items: TypeTree[], separator: string, room: number): string[] {
  const texts = items.map((item) => skeleton(item));
  let spare = room - texts.join(separator).length;
  const shortestFirst = [...items.entries()].sort(([, a], [, b]) => treeText(a).length - treeText(b).length);
  for (const [done, [index, item]] of shortestFirst.entries()) {
    if (spare < 0) break;
    const least = texts[index].length;
    const isShort = typeof item === "string" && item.length <= spare / 2;
    texts[index] = shortenType(item, least + (isShort ? spare : Math.floor(spare / (items.length - done))));
    spare -= texts[index].length - least;
  }
  return texts;
}

export const memberName = (member: TypeMember): string =>
  member.type || member.name === "()" ? labelOf(member).replace(/^readonly /, "") : `${member.name}()`;

/** A member that is named keeps the keywords of its type. The `?` of an optional one stands for `undefined`. */
export function memberOutline(member: TypeMember): string {
  const name = memberName(member);
  return member.type && hasKeptKeyword(member) ? `${name}: ${skeleton(member.type)}` : name;
}

export const hasKeptKeyword = (member: TypeMember): boolean =>
  keywordsOf(member.type ?? "").some((keyword) => keyword !== "undefined" || !labelOf(member).endsWith("?"));

function outline(tree: TypeTree, room: number): string {
  if (typeof tree === "string") return cutAtToken(tree, room);
  if (tree.isBracketed) {
    const text = shortenType({ ...tree, isBracketed: undefined }, room - 2);
    return text === ELLIPSIS ? text : `(${text})`;
  }
  switch (tree.kind) {
    case "object": {
      const { members } = tree;
      const names = fittingItems(members.map(memberOutline), members.map(hasKeptKeyword), ", ", room - 4);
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
      const items = shareRoom(tree.items, ", ", inner);
      const text = items.join(", ");
      const saysNothing = items.length > 1 && !isTelling(text);
      return open + (saysNothing || text.length > inner ? ELLIPSIS : text) + close;
    }
    case "union":
    case "intersection": {
      const separator = SEPARATORS[tree.kind];
      const shared = shareRoom(tree.items, separator, room);
      if (!shared.includes(ELLIPSIS)) return shared.join(separator);
      const first = tree.items.map(hasKeyword);
      const free = room - skeleton(tree).length - separator.length;
      const items = tree.items.map((item, at) => (first[at] ? shared[at] : shortenType(item, free)));
      return fittingItems(items, first, separator, room);
    }
    case "function":
      return `(…) => ${shortenType(tree.result, room - 7)}`;
  }
}

/**
 * The type within `room` characters. Members lose their types before their names.
 * With no room for its keywords it is a lone ellipsis.
 */
export function shortenType(tree: TypeTree, room: number): string {
  if (treeText(tree).length <= room) return treeText(tree);
  if (room <= 2) return ELLIPSIS;
  if (skeleton(tree).length > room) {
    const bare = skeleton(tree, false);
    return bare.length <= room ? bare : ELLIPSIS;
  }
  const text = outline(tree, room);
  const shown = keywordsIn(text);
  const isSound = text.length <= room && keywordsOf(tree).every((keyword) => shown.includes(keyword));
  return isSound ? text : skeleton(tree);
}
