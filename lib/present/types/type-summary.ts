// What a row and an inline hint say of a step's or a stage's type.
import type { Step } from "@/lib/model/chain";
import type { PrintedType, TypeTree } from "@/lib/model/type-tree";
import { isKind } from "./tree-text";
import { describeTypeChange } from "./type-change";
import type { TypePart } from "./type-diff";
import { typeEdits } from "./type-edits";
import { SHORT_TYPE, wordEdits } from "./word-edits";

/** A step or a stage. */
export type Typed = PrintedType &
  Partial<Pick<Step, "meanings" | "awaitedReceiver" | "openedReceiver" | "untyped" | "rejected">>;

export interface TypeSummary {
  /** Plain words before the type, or in its place: `row `, `same type`, `rejected`. */
  words: string;
  parts: TypePart[];
  isUnchanged: boolean;
}

/** What is said in place of the type of a step that has none of its own. */
export const absenceOf = ({ rejected, untyped }: Typed): string | undefined =>
  rejected ? "rejected" : untyped ? "no type" : undefined;

const sameGeneric = (a: TypeTree, b: TypeTree): boolean =>
  isKind(a, "generic") && isKind(b, "generic") && a.name === b.name;

/** `previous` is the step or stage before. Without it the type is given whole. */
export function summariseType(typed: Typed, previous: Typed | undefined, room: number): TypeSummary {
  const absence = absenceOf(typed);
  if (absence) return { words: absence, parts: [], isUnchanged: false };
  const before: Typed | undefined =
    previous && !absenceOf(previous) ? (typed.awaitedReceiver ?? previous) : undefined;
  const from = before && (typed.openedReceiver ?? before.tree);
  const isUnchanged = before?.type === typed.type;

  // A library's long type says less than the type that it stands for.
  const meaning = typed.type.length > SHORT_TYPE ? typed.meanings?.[0] : undefined;
  if (!meaning) {
    const { kind, parts } = describeTypeChange(from, typed.tree, room);
    return kind === "same"
      ? { words: parts[0].text, parts: [], isUnchanged }
      : { words: "", parts, isUnchanged };
  }

  const { label } = meaning;
  const earlier = before?.meanings?.find((one) => one.label === label);
  const isSameMeaning = earlier?.type === meaning.type;
  if (isSameMeaning && from && sameGeneric(from, typed.tree)) {
    const parts = wordEdits(typeEdits(from, typed.tree), room);
    if (parts?.length) return { words: "", parts, isUnchanged: false };
  }
  const { kind, parts } = describeTypeChange(earlier?.tree, meaning.tree, room - label.length - 1);
  return kind === "same"
    ? { words: `same ${label}`, parts: [], isUnchanged: isSameMeaning }
    : { words: `${label} `, parts, isUnchanged: isSameMeaning };
}
