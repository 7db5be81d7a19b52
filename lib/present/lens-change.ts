import { diffTypes, type TypePart } from "./types/type-diff";

/** How much of an unchanged stretch stays on each side of a change. */
const CONTEXT = 24;

/** A lens's text with what the link added or replaced marked. Text that is mostly different has no marks. */
export function markLensText(before: string | undefined, text: string): TypePart[] {
  const parts = before === undefined ? [] : diffTypes(before, text);
  const kept = parts.reduce((sum, part) => sum + (part.isNew ? 0 : part.text.length), 0);
  const isAlike = kept * 2 >= Math.min(before?.length ?? 0, text.length);
  return isAlike && parts.some((part) => part.isNew && /[^\s,]/.test(part.text))
    ? parts
    : [{ text, isNew: false }];
}

/** Shortens the longest unchanged stretches first, so that the marks stay in sight. */
export function fitParts(parts: TypePart[], room: number): TypePart[] {
  const fitted = parts.map((part) => ({ ...part }));
  let excess = parts.reduce((sum, { text }) => sum + text.length, 0) - room;
  for (const part of fitted.filter(({ isNew }) => !isNew).sort((a, b) => b.text.length - a.text.length)) {
    const cut = Math.min(excess + 1, part.text.length - CONTEXT * 2);
    if (excess <= 0 || cut <= 1) break;
    part.text = `${part.text.slice(0, part.text.length - CONTEXT - cut)}…${part.text.slice(-CONTEXT)}`;
    excess -= cut - 1;
  }
  return fitted;
}
