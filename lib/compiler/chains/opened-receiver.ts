import ts from "typescript";
import type { TypeMember, TypeTree } from "@/lib/model/type-tree";
import { printType } from "./type-text";

const hasFlag = (type: ts.Type, flag: ts.ObjectFlags): boolean =>
  !!(type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & flag);

/** The members of `named`, spelt as in `mapped`. Nothing if they differ in more than members added and their types. */
function open(checker: ts.TypeChecker, named: ts.Type, mapped: ts.Type): TypeTree | undefined {
  if (!hasFlag(mapped, ts.ObjectFlags.Mapped) || !(named.flags & ts.TypeFlags.Object)) return undefined;
  const [{ tree }, properties] = [printType(checker, mapped), mapped.getProperties()];
  if (typeof tree === "string" || tree.kind !== "object" || tree.members.length !== properties.length)
    return undefined;
  if (named.getCallSignatures().length + checker.getIndexInfosOfType(named).length > 0) return undefined;
  const members: TypeMember[] = [];
  for (const [at, { name }] of properties.entries()) {
    const old = named.getProperty(name);
    if (!old) continue;
    const isReadonly =
      old.valueDeclaration && ts.getCombinedModifierFlags(old.valueDeclaration) & ts.ModifierFlags.Readonly;
    if (tree.members[at].label || isReadonly || old.flags & ts.SymbolFlags.Optional) return undefined;
    members.push({
      name: tree.members[at].name,
      type: printType(checker, checker.getTypeOfSymbol(old)).tree,
    });
  }
  const isWhole = members.length > 0 && members.length === named.getProperties().length;
  return isWhole ? { kind: "object", members } : undefined;
}

/**
 * A link may turn a named type argument into a mapped copy, as a join does with a query's tables.
 * This is the receiver with such arguments written out, so that the members that changed can be named.
 */
export function openedReceiver(
  checker: ts.TypeChecker,
  receiver: ts.Type,
  type: ts.Type,
): TypeTree | undefined {
  if (![receiver, type].every((one) => hasFlag(one, ts.ObjectFlags.Reference) && !one.aliasSymbol))
    return undefined;
  const [from, to] = [receiver as ts.TypeReference, type as ts.TypeReference];
  if (from === to || from.target !== to.target || from.target.outerTypeParameters?.length) return undefined;
  const { tree } = printType(checker, from);
  if (typeof tree === "string" || tree.kind !== "generic") return undefined;
  const [before, after] = [checker.getTypeArguments(from), checker.getTypeArguments(to)];
  const items = tree.items.map(
    (item, at) => (typeof item === "string" && open(checker, before[at], after[at])) || item,
  );
  return items.some((item, at) => item !== tree.items[at]) ? { ...tree, items } : undefined;
}
