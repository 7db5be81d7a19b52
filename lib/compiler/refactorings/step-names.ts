import ts from "typescript";
import { linkName, type LinkSyntax, readChain, readThroughAwaits } from "@/lib/compiler/chains/syntax";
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

function nameForHead(head: ts.Expression): string {
  const callee =
    ts.isNewExpression(head) || ts.isCallExpression(head) ? placeOf(head.expression)?.path.at(-1) : undefined;
  if (!callee) return "start";
  if (!ts.isNewExpression(head)) return `after${capitalised(callee)}`;
  return callee.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (capitals) => capitals.toLowerCase());
}

function nameForLink(link: LinkSyntax): string {
  const name = linkName(link).replace("#", "");
  if (name === "[]") return "element";
  if (name === "()") return "result";
  return link.call ? (RESULTS.get(name) ?? `after${capitalised(name)}`) : name;
}

function isReserved(name: string): boolean {
  const kind = ts.identifierToKeywordKind(ts.factory.createIdentifier(name));
  return kind !== undefined || name === "arguments" || name === "eval";
}

/** The name that Split gives to a value, before any number that makes it unique. */
function stemFor(value: ts.Expression): string {
  const { head, links } = readChain(readThroughAwaits(value).inner);
  const last = links.at(-1);
  const name = last ? nameForLink(last) : nameForHead(head);
  return isReserved(name) ? `${name}Value` : name;
}

export function isSplitName(name: string, value: ts.Expression): boolean {
  const stem = stemFor(value);
  return name.startsWith(stem) && /^\d*$/.test(name.slice(stem.length));
}

const isMemberName = (node: ts.Node): boolean =>
  (ts.isPropertyAccessExpression(node.parent) ||
    ts.isClassElement(node.parent) ||
    ts.isTypeElement(node.parent) ||
    ts.isPropertyAssignment(node.parent)) &&
  node.parent.name === node;

/** Hands out names that no variable in the file has, so that none can shadow or be shadowed. */
export function createNamer(source: CheckedFile): (value: ts.Expression) => string {
  const given = new Set<string>();
  const isTaken = (name: string): boolean =>
    given.has(name) || !occurrencesOf(source, name).every(isMemberName);
  return (value) => {
    const stem = stemFor(value);
    let name = stem;
    for (let count = 2; isTaken(name); count++) name = `${stem}${count}`;
    given.add(name);
    return name;
  };
}
