import { diffArrays } from "diff";

export interface TypePart {
  text: string;
  isNew: boolean;
}

const tokensOf = (type: string): string[] =>
  type.match(/"(?:\\.|[^"\\])*"|[\p{ID_Continue}$]+|\[\]|\s+|[^]/gu) ?? [];

/** Splits `type` into the parts that `before` also had and those that are new. */
export function diffTypes(before: string, type: string): TypePart[] {
  const changes = diffArrays(tokensOf(before), tokensOf(type), { maxEditLength: 300 });
  if (!changes) return [{ text: type, isNew: true }];

  const kept = changes.filter(({ removed }) => !removed);
  const parts: TypePart[] = [];
  for (const [index, { value, added }] of kept.entries()) {
    const text = value.join("");
    // Punctuation that matches by chance would break one change into confetti.
    const isNew = added || (!/[\p{L}\d]/u.test(text) && !!kept[index - 1]?.added && !!kept[index + 1]?.added);
    const last = parts.at(-1);
    if (last?.isNew === isNew) last.text += text;
    else parts.push({ text, isNew });
  }
  return parts;
}
