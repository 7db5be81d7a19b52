/** A printed type, read as far as comparing and shortening need. What is not understood is `opaque`. */
export type TypeShape = {
  text: string;
  /** Equal for types that differ only in the order of members or of a union's options. */
  key: string;
} & (
  | { kind: "union" | "intersection" | "tuple"; items: TypeShape[] }
  | { kind: "generic"; name: string; items: TypeShape[] }
  | { kind: "array"; prefix: string; element: TypeShape }
  | { kind: "object"; members: MemberShape[] }
  | { kind: "function"; result: TypeShape }
  | { kind: "opaque" }
);

export interface MemberShape {
  /** Without `readonly` and `?`. An index signature's name is its brackets, and a call signature's is `()`. */
  name: string;
  /** The name with its `readonly` and `?`. */
  label: string;
  text: string;
  /** Only a property has one. */
  type?: TypeShape;
}

/** A name, a literal or a mark; or a pair of brackets, whose `token` is the opening one. */
interface Piece {
  token: string;
  start: number;
  end: number;
  inside?: Piece[];
}

export const TYPE_TOKEN =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|=>|[\p{ID_Continue}$.#]+|\S/gu;

const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}", "<": ">" }));
const MAX_DEPTH = 60;
const MAX_LENGTH = 50_000;

/** Nothing if the brackets or quotes do not pair up. */
function piecesOf(source: string): Piece[] | undefined {
  const top: Piece[] = [];
  const open: Piece[] = [];
  for (const { 0: token, index: start } of source.matchAll(TYPE_TOKEN)) {
    const piece: Piece = { token, start, end: start + token.length };
    // A template type with a string inside it can pair its quotes in more than one way.
    if (/^["'`]$|^`.*\$\{[^}]*(["']|`$)/.test(token)) return undefined;
    if (/^[)\]}>]$/.test(token)) {
      const group = open.pop();
      if (!group || CLOSERS.get(group.token) !== token) return undefined;
      group.end = piece.end;
      continue;
    }
    (open.at(-1)?.inside ?? top).push(piece);
    if (CLOSERS.has(token)) {
      piece.inside = [];
      open.push(piece);
    }
  }
  return open.length > 0 ? undefined : top;
}

function split(pieces: Piece[], separator: string): Piece[][] {
  const runs: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece.token === separator) runs.push([]);
    else runs[runs.length - 1].push(piece);
  }
  return runs.filter((run) => run.length > 0);
}

const textOf = (source: string, pieces: Piece[]): string =>
  source.slice(pieces[0].start, pieces[pieces.length - 1].end);

const opaque = (text: string): TypeShape => ({ kind: "opaque", text, key: text });

export const memberKey = ({ label, text, type }: MemberShape): string =>
  type ? `${label}: ${type.key}` : text;

function readMember(source: string, pieces: Piece[], depth: number): MemberShape {
  const text = textOf(source, pieces);
  const hasModifier = /^(readonly|get|set)$/.test(pieces[0].token) && /^[^:?(<]/.test(pieces[1]?.token ?? "");
  const at = hasModifier ? 1 : 0;
  if (/^[(<]/.test(pieces[at].token)) return { name: "()", label: "()", text };
  const colon = at + (pieces[at + 1]?.token === "?" ? 2 : 1);
  const isProperty = pieces[colon]?.token === ":" && colon + 1 < pieces.length;
  return {
    name: textOf(source, [pieces[at]]),
    label: textOf(source, pieces.slice(0, colon)),
    text,
    type: isProperty ? read(source, pieces.slice(colon + 1), depth) : undefined,
  };
}

function readObject(source: string, { inside = [], start, end }: Piece, depth: number): TypeShape {
  const text = source.slice(start, end);
  const members: MemberShape[] = [];
  const byName = new Map<string, MemberShape>();
  for (const run of split(inside, ";")) {
    const isMapped = run.some((piece) => piece.token === "[" && piece.inside?.[1]?.token === "in");
    if (isMapped || run[0].token.startsWith("...")) return opaque(text);
    const member = readMember(source, run, depth);
    const overloaded = byName.get(member.name);
    if (overloaded)
      Object.assign(overloaded, { text: `${overloaded.text}; ${member.text}`, type: undefined });
    else {
      byName.set(member.name, member);
      members.push(member);
    }
  }
  return { kind: "object", text, key: `{${members.map(memberKey).sort().join(";")}}`, members };
}

function read(source: string, pieces: Piece[], outerDepth: number): TypeShape {
  const text = textOf(source, pieces);
  const depth = outerDepth + 1;
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  const readAll = (runs: Piece[][]): TypeShape[] => runs.map((run) => read(source, run, depth));
  const keysOf = (items: TypeShape[]): string[] => items.map(({ key }) => key);
  if (depth > MAX_DEPTH) return opaque(text);

  if (first.token === "(" && pieces[1]?.token === "=>" && pieces.length > 2)
    return { kind: "function", text, key: text, result: read(source, pieces.slice(2), depth) };
  if (pieces.some(({ token }) => /^(=>|extends|is|:|\?|\.\.\..*)$/.test(token))) return opaque(text);

  for (const [kind, mark] of [
    ["union", "|"],
    ["intersection", "&"],
  ] as const) {
    const runs = split(pieces, mark);
    if (runs.length < 2) continue;
    const items = readAll(runs);
    // An intersection's order decides the order of its overloads.
    const keys = kind === "union" ? keysOf(items).sort() : keysOf(items);
    return { kind, text, key: `(${keys.join(mark)})`, items };
  }

  const prefix = first.token === "readonly" ? "readonly " : "";
  const body = pieces.slice(prefix ? 1 : 0, -1);
  if (last.token === "[" && !last.inside?.length && body.length > 0 && !/^(keyof|typeof) /.test(text)) {
    const element = read(source, body, depth);
    return { kind: "array", text, key: `${prefix}(${element.key})[]`, prefix, element };
  }
  if (pieces.length === 2 && last.token === "<" && !first.inside) {
    const items = readAll(split(last.inside ?? [], ","));
    return {
      kind: "generic",
      text,
      key: `${first.token}<${keysOf(items).join()}>`,
      name: first.token,
      items,
    };
  }
  if (pieces.length > 1 || !first.inside) return opaque(text);
  if (first.token === "{") return readObject(source, first, depth);
  if (first.token === "[") {
    const items = readAll(split(first.inside, ","));
    return { kind: "tuple", text, key: `[${keysOf(items).join()}]`, items };
  }
  return first.token === "(" && first.inside.length > 0
    ? { ...read(source, first.inside, depth), text }
    : opaque(text);
}

const REMEMBERED = 300;
const shapes = new Map<string, TypeShape>();

/** It remembers recent types, since every keystroke and every resize asks for the same ones again. */
export function shapeOf(type: string): TypeShape {
  if (type.length > MAX_LENGTH) return opaque(type);
  let shape = shapes.get(type);
  if (!shape) {
    const pieces = piecesOf(type);
    shape = pieces?.length ? read(type, pieces, 0) : opaque(type);
    if (shapes.size >= REMEMBERED) shapes.clear();
    shapes.set(type, shape);
  }
  return shape;
}
