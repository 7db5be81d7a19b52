import ts from "typescript";
import { linkName, type LinkSyntax } from "@/lib/compiler/chains/syntax";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { occurrencesOf, placeOf } from "@/lib/compiler/flow/references";

const RESULTS = new Map(
  Object.entries({
    filter: "filtered",
    map: "mapped",
    flatMap: "mapped",
    flat: "flattened",
    sort: "sorted",
    toSorted: "sorted",
    reverse: "reversed",
    toReversed: "reversed",
    slice: "sliced",
    concat: "combined",
    join: "joined",
    split: "pieces",
    trim: "trimmed",
    replace: "replaced",
    replaceAll: "replaced",
    find: "found",
    toLowerCase: "lowerCase",
    toUpperCase: "upperCase",
    pipe: "piped",
  }),
);

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

export function nameForHead(head: ts.Expression): string {
  const callee =
    ts.isNewExpression(head) || ts.isCallExpression(head) ? placeOf(head.expression)?.path.at(-1) : undefined;
  if (!callee) return "start";
  if (!ts.isNewExpression(head)) return `after${capitalised(callee)}`;
  return callee.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (capitals) => capitals.toLowerCase());
}

export function nameForLink(link: LinkSyntax): string {
  const name = linkName(link).replace("#", "");
  if (name === "[]") return "element";
  if (name === "()") return "result";
  return link.call ? (RESULTS.get(name) ?? `after${capitalised(name)}`) : name;
}

function isReserved(name: string): boolean {
  const kind = ts.identifierToKeywordKind(ts.factory.createIdentifier(name));
  return kind !== undefined || name === "arguments" || name === "eval";
}

const isMemberName = (node: ts.Node): boolean =>
  (ts.isPropertyAccessExpression(node.parent) ||
    ts.isClassElement(node.parent) ||
    ts.isTypeElement(node.parent) ||
    ts.isPropertyAssignment(node.parent)) &&
  node.parent.name === node;

/** Hands out names that no variable in the file has, so that none can shadow or be shadowed. */
export function createNamer(source: CheckedFile): (wanted: string) => string {
  const given = new Set<string>();
  const isTaken = (name: string): boolean =>
    given.has(name) || !occurrencesOf(source, name).every(isMemberName);
  return (wanted) => {
    const stem = isReserved(wanted) ? `${wanted}Value` : wanted;
    let name = stem;
    for (let count = 2; isTaken(name); count++) name = `${stem}${count}`;
    given.add(name);
    return name;
  };
}
