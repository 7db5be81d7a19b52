import type { TypePart } from "./type-diff";

export const FOLD_AT = 110;
const CONTEXT = 24;

const NAME = /[\p{ID_Continue}$]/u;
const splitsName = (text: string, at: number): boolean =>
  NAME.test(text.charAt(at - 1)) && NAME.test(text.charAt(at));

/** Half a name would read as another name, so a cut gives way to the name's edge. */
function opening(text: string, length: number): string {
  let end = length;
  while (splitsName(text, end)) end--;
  return text.slice(0, end);
}

function ending(text: string, length: number): string {
  let start = text.length - length;
  while (splitsName(text, start)) start++;
  return text.slice(start);
}

/** Shortens what is unchanged first, since the new part of an accumulating type is usually at its end. */
export function foldType(parts: TypePart[]): TypePart[] {
  let room = FOLD_AT;
  return parts.flatMap(({ text, isNew }) => {
    if (room < 0) return [];
    const canElide = !isNew && parts.length > 1 && text.length > CONTEXT * 2;
    const brief = canElide ? `${opening(text, CONTEXT)} … ${ending(text, CONTEXT / 2)}` : text;
    const shown = brief.length > room ? `${opening(brief, room)}…` : brief;
    room -= brief.length;
    return [{ text: shown, isNew }];
  });
}
