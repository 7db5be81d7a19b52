// A chain's types as a table: a column for each step or stage, and a lane for each type parameter.
import type { Step } from "@/lib/model/chain";
import { abbreviate } from "@/lib/model/text";
import type { TypeTree } from "@/lib/model/type-tree";
import { shortName } from "./short-name";
import { ELLIPSIS, shortenType } from "./types/shorten-type";
import { isKind, treeKey, treeText } from "./types/tree-text";
import type { TypePart } from "./types/type-diff";
import { isReplacement, typeEdits } from "./types/type-edits";
import { absenceOf, type Typed } from "./types/type-summary";
import { fresh, plain, wordEdits } from "./types/word-edits";

export type LaneCell =
  /** `none`: the column's type has no such parameter. */
  | { kind: "none" | "same" }
  | { kind: "words"; words: string }
  /** `value` starts a stretch of the lane, and `change` continues one. `whole` is the type in full. */
  | { kind: "value" | "change"; parts: TypePart[]; whole: string };

export interface TypeLanes {
  columns: { name: string; text: string }[];
  /** The type that owns the parameters, as `Promise<T>`, or the whole type where it has none. */
  owners: LaneCell[];
  lanes: { name: string; cells: LaneCell[] }[];
}

const CELL_ROOM = 72;
/** More would crowd the first lane, and each has its name on its own lane. */
const LISTED_PARAMETERS = 4;

interface Column {
  name: string;
  text: string;
  typed: Typed;
}

/** A pipe's stages stand in for it, unless it has something else to say than its last stage. */
function columnsOf(step: Step): Column[] {
  const stages = step.stages.map((stage) => ({
    name: /^[\p{ID_Continue}$.]+(?=[(<])/u.exec(stage.text)?.[0] ?? abbreviate(stage.text, 18),
    text: stage.text,
    typed: stage,
  }));
  const last = step.stages.at(-1);
  const isSaid = last && (last.untyped || (!absenceOf(step) && last.type === step.type));
  return isSaid ? stages : [...stages, { name: shortName(step), text: step.text, typed: step }];
}

interface Split {
  owner: TypeTree;
  values: Map<string, TypeTree>;
}

function split(tree: TypeTree): Split {
  if (isKind(tree, "array"))
    return { owner: `${tree.isReadonly ? "Readonly" : ""}Array<T>`, values: new Map([["T", tree.element]]) };
  if (isKind(tree, "generic") && tree.parameters) {
    const { name, parameters, items } = tree;
    const values = new Map(parameters.map((parameter, at) => [parameter, items[at]]));
    return {
      owner: {
        kind: "generic",
        name,
        items: parameters.length > LISTED_PARAMETERS ? [ELLIPSIS] : parameters,
      },
      values,
    };
  }
  if (isKind(tree, "union")) {
    const present = tree.items.filter((item) => item !== "null" && item !== "undefined");
    const inner = present.length === 1 ? split(present[0]) : undefined;
    if (inner?.values.size) {
      const items = tree.items.map((item) => (item === present[0] ? inner.owner : item));
      return { owner: { kind: "union", items }, values: inner.values };
    }
  }
  return { owner: tree, values: new Map() };
}

/** `isRelated` is false where `before` belongs to another type, so that no change leads from it to `tree`. */
function cellOf(before: TypeTree | undefined, bracketed: TypeTree, isRelated: boolean): LaneCell {
  const tree = typeof bracketed === "string" ? bracketed : { ...bracketed, isBracketed: undefined };
  if (before !== undefined && treeKey(before) === treeKey(tree)) return { kind: "same" };
  const [whole, text] = [treeText(tree), shortenType(tree, CELL_ROOM)];
  if (before === undefined || !isRelated) return { kind: "value", parts: [plain(text)], whole };
  const edits = typeEdits(before, tree);
  const parts = isReplacement(edits[0]) ? undefined : wordEdits(edits, CELL_ROOM);
  return { kind: "change", parts: parts ?? [fresh(text)], whole };
}

export function typeLanes(steps: Step[]): TypeLanes {
  const columns = steps.flatMap(columnsOf);
  const splits = columns.map(({ typed }) => (absenceOf(typed) ? undefined : split(typed.tree)));
  const befores = columns.map(({ typed: { openedReceiver, awaitedReceiver } }, at) =>
    splits[at - 1] && openedReceiver && !awaitedReceiver ? split(openedReceiver) : splits[at - 1],
  );
  const ownerName = ({ owner }: Split): string =>
    treeText(owner).replace(/(null|undefined) \| | \| (null|undefined)/g, "");

  const owners = splits.map((now, at): LaneCell => {
    if (!now) return { kind: "words", words: absenceOf(columns[at].typed) ?? "" };
    const before = befores[at];
    return cellOf(before?.owner, now.owner, now.values.size === 0 && before?.values.size === 0);
  });
  const names = new Set(splits.flatMap((one) => [...(one?.values.keys() ?? [])]));
  const lanes = [...names].map((name) => ({
    name,
    cells: splits.map((now, at): LaneCell => {
      const [value, before] = [now?.values.get(name), befores[at]];
      if (!now || value === undefined) return { kind: "none" };
      return cellOf(before?.values.get(name), value, !!before && ownerName(before) === ownerName(now));
    }),
  }));
  return { columns: columns.map(({ name, text }) => ({ name, text })), owners, lanes };
}
