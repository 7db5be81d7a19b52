import type { TypeMember, TypeTree } from "@/lib/model/type-tree";
import { isKind, labelOf, memberKey, treeKey } from "./tree-text";

/** One difference between two types. `path` names the properties that lead to it. */
export type TypeEdit = { path: string[] } & (
  | { kind: "member"; sign: "+" | "−"; member: TypeMember }
  | { kind: "option"; sign: "+" | "−" | "… &"; type: TypeTree }
  | { kind: "modifier" | "signature"; from: TypeMember; to: TypeMember }
  | { kind: "replaced"; from: TypeTree; to: TypeTree }
  /** The edits of each type argument, in order. */
  | { kind: "arguments"; name: string; parameters?: string[]; edits: TypeEdit[][] }
);

/** Whether the edit says that the two types are unrelated. */
export const isReplacement = (edit: TypeEdit): boolean => edit.kind === "replaced" && edit.path.length === 0;

const itemsOf = (tree: TypeTree, kind: "union" | "intersection"): TypeTree[] =>
  isKind(tree, kind) ? tree.items : [tree];

function onlyIn(items: TypeTree[], others: TypeTree[]): TypeTree[] {
  const keys = new Set(others.map(treeKey));
  return items.filter((item) => !keys.has(treeKey(item)));
}

/** An edit that names a member says by itself where it is. */
const namesMembers = (edits: TypeEdit[], path: string[]): boolean =>
  edits.every((edit) => edit.path.length > path.length || /member|modifier|signature/.test(edit.kind));

function memberEdits(before: TypeMember[], after: TypeMember[], path: string[]): TypeEdit[] | undefined {
  const left = new Map(before.map((member) => [member.name, member]));
  const edits: TypeEdit[] = [];
  for (const to of after) {
    const from = left.get(to.name);
    left.delete(to.name);
    if (!from) edits.push({ kind: "member", sign: "+", member: to, path });
    else if (from.type && to.type) {
      if (labelOf(from) !== labelOf(to)) edits.push({ kind: "modifier", from, to, path });
      edits.push(...typeEdits(from.type, to.type, [...path, to.name]));
    } else if (memberKey(from) !== memberKey(to)) edits.push({ kind: "signature", from, to, path });
  }
  if (before.length > 0 && left.size === before.length) return undefined;
  for (const member of left.values()) edits.push({ kind: "member", sign: "−", member, path });
  return edits;
}

function unionEdits(before: TypeTree[], after: TypeTree[], path: string[]): TypeEdit[] | undefined {
  const [added, removed] = [onlyIn(after, before), onlyIn(before, after)];
  if (added.length === after.length) return undefined;
  // With another object among the options, it would be unclear whose members are meant.
  const isOnlyObject = after.every((item) => item === added[0] || item === "null" || item === "undefined");
  if (added.length === 1 && removed.length === 1 && isOnlyObject) {
    const edits = typeEdits(removed[0], added[0], path);
    return namesMembers(edits, path) ? edits : undefined;
  }
  return [
    ...added.map((type): TypeEdit => ({ kind: "option", sign: "+", type, path })),
    ...removed.map((type): TypeEdit => ({ kind: "option", sign: "−", type, path })),
  ];
}

function intersectionEdits(before: TypeTree[], after: TypeTree[], path: string[]): TypeEdit[] | undefined {
  if (before.some((item, index) => !after[index] || treeKey(item) !== treeKey(after[index])))
    return undefined;
  return after.slice(before.length).map((type) => ({ kind: "option", sign: "… &", type, path }));
}

/** A bare `− undefined` would be about the whole type, so such an edit stays inside its type argument. */
function argumentEdits(
  name: string,
  before: TypeTree[],
  after: TypeTree[],
  path: string[],
  parameters?: string[],
): TypeEdit[] | undefined {
  if (before.length !== after.length) return undefined;
  const edits = after.map((item, index) => typeEdits(before[index], item));
  const changed = edits.filter((list) => list.length > 0);
  const isAllNew = edits.every((list) => list.some(isReplacement));
  if (isAllNew && !(parameters && parameters.length > 1)) return undefined;
  return changed.length === 1 && namesMembers(changed[0], [])
    ? changed[0].map((edit) => ({ ...edit, path: [...path, ...edit.path] }))
    : [{ kind: "arguments", name, parameters, edits, path }];
}

function relatedEdits(from: TypeTree, to: TypeTree, path: string[]): TypeEdit[] | undefined {
  if (isKind(from, "union") || isKind(to, "union"))
    return unionEdits(itemsOf(from, "union"), itemsOf(to, "union"), path);
  if (isKind(to, "intersection")) return intersectionEdits(itemsOf(from, "intersection"), to.items, path);
  if (isKind(from, "object") && isKind(to, "object")) return memberEdits(from.members, to.members, path);
  if (isKind(from, "generic") && isKind(to, "generic") && from.name === to.name)
    return argumentEdits(to.name, from.items, to.items, path, to.parameters);
  if (isKind(from, "array") && isKind(to, "array") && from.isReadonly === to.isReadonly)
    return argumentEdits(to.isReadonly ? "ReadonlyArray" : "Array", [from.element], [to.element], path);
}

/** Every difference between two types. Unrelated types give one `replaced` edit. */
export function typeEdits(from: TypeTree, to: TypeTree, path: string[] = []): TypeEdit[] {
  if (treeKey(from) === treeKey(to)) return [];
  const edits = relatedEdits(from, to, path);
  return edits?.length ? edits : [{ kind: "replaced", from, to, path }];
}
