// Writes a sample of a shape as code.
import ts from "typescript";
import { block, bracketed, keyText } from "./code/layout";
import {
  FAILING_PLACE,
  kindOf,
  sampleBoolean,
  sampleDay,
  sampleNumber,
  sampleString,
} from "./code/sample-primitives";
import { Shape } from "./code/shape";

const DEEPEST = 14;
const DEEPEST_LIST = 3;

export interface Writing {
  isTyped: boolean;
  place: number;
  /** The shapes and types that are being written, so that one which holds itself can end. */
  within: readonly object[];
  /** The code for the values that a kit has made, by their names. */
  ready?: ReadonlyMap<string, string>;
  /** In a project the types are real, so they shape what a stand-in returns. */
  project?: {
    byType(node: ts.Node, shape: Shape, writing: Writing): string;
    /** The code for a type that is made and not imitated, such as a database. */
    ready(type: ts.Type, shape: Shape, writing: Writing): string | undefined;
  };
  /** The shape whose type has been looked at already. */
  typed?: Shape;
}

/** The places of a list's items. They start at the place of the item that holds the list, so that lists differ. */
export function placesIn(list: Shape, { place, within }: Writing): number[] {
  const wanted = list.length?.conditions.length
    ? Math.max(0, Math.min(12, Math.ceil(sampleNumber(list.length, place))))
    : undefined;
  const depth = within.filter((outer) => outer instanceof Shape && outer.isItem).length;
  const isNested = depth > 0;
  // Each level would double the text.
  if (depth >= DEEPEST_LIST) return [place];
  const item = list.inner;
  const isTested =
    !!item &&
    [item, ...item.members.values()].some(
      ({ conditions, isWantedTruthy }) => conditions.length > 0 || isWantedTruthy !== undefined,
    );
  // A condition such as `tags.includes("new")` has to fail for the item that holds this list.
  if (isNested && isTested && wanted === undefined)
    return place === FAILING_PLACE ? [place] : [place, FAILING_PLACE];
  // A stream of lists is nearly always one response.
  if (list.kind === "stream" && item?.kind === "array") return [place];
  const count = wanted ?? (isNested ? 2 : list.isSorted ? 4 : 3);
  return Array.from({ length: count }, (_, index) => (index + place) % 4);
}

const annotation = ({ isTyped }: Writing, type: string): string => (isTyped ? `: ${type}` : "");

function signatureOf({ calls }: Shape, writing: Writing): string {
  const generic = calls.typeArguments
    ? `<${["T", "U", "V", "W"]
        .slice(0, calls.typeArguments)
        .map((name) => `${name} = any`)
        .join(", ")},>`
    : "";
  return `${generic}(${calls.hasArguments || calls.callback ? `...args${annotation(writing, "any[]")}` : ""})`;
}

function callbackLines({ calls: { callback } }: Shape, writing: Writing): string[] {
  if (!callback) return [];
  return [
    `${bracketed(
      `args[${callback.place}]${callback.key ? `?.[${JSON.stringify(callback.key)}]` : ""}?.(`.replace(
        /\["(\w+)"\]/,
        "$1",
      ),
      callback.parameters.map((one) => writeShape(one, writing)),
      ")",
    )};`,
  ];
}

const isUntouched = (shape: Shape): boolean => !shape.kind && !shape.likely && shape.conditions.length === 0;

function writeFunction(shape: Shape, writing: Writing): string {
  const result = shape.inner ?? new Shape("", "nothing");
  const parameter = (name: string, type: string): string => name + annotation(writing, type);
  if (shape.calls.role === "predicate")
    return `(${parameter("item", "unknown")}, ${parameter("index", "number")} = 0) => index !== ${FAILING_PLACE}`.replace(
      ": number = 0",
      " = 0",
    );
  if (shape.calls.role === "mapper" && isUntouched(result)) return `(${parameter("value", "any")}) => value`;
  const isAsync = kindOf(result) === "promise" && !(writing.project && result.source);
  const value = isAsync ? result.innerAs() : result;
  const head = `${isAsync ? "async " : ""}${signatureOf(shape, writing)} =>`;
  const code = kindOf(value) === "nothing" ? undefined : writeShape(value, writing);
  if (code && !shape.calls.callback) return `${head} ${code.startsWith("{") ? `(${code})` : code}`;
  return block(head, [...callbackLines(shape, writing), ...(code ? [`return ${code};`] : [])]);
}

/** An object's members, or with `=` a class's. */
export function writeMembers(shape: Shape, writing: Writing, sign: ":" | " =" = ":"): string[] {
  return [...shape.members]
    .filter(([name]) => !name.startsWith("#"))
    .map(([name, member]) =>
      member.kind === "function" && member.inner === shape
        ? block(keyText(name) + signatureOf(member, writing).replace(",>", ">"), [
            ...callbackLines(member, writing),
            "return this;",
          ])
        : `${keyText(name)}${sign} ${writeShape(member, writing)}${sign === ":" ? "" : ";"}`,
    );
}

export function writeClass(shape: Shape, name: string, writing: Writing): string {
  const inside = { ...writing, within: [...writing.within, shape] };
  const signature = signatureOf(
    Object.assign(new Shape(), { calls: { ...shape.calls, hasArguments: true } }),
    writing,
  );
  const [, generic, parameters] = /^(<.*>)?(.*)$/.exec(signature.replace(",>", ">")) ?? [];
  const needsConstructor = writing.isTyped || shape.calls.callback;
  return block(`class${name && ` ${name}`}${generic ?? ""}`, [
    ...(needsConstructor ? [block(`constructor${parameters}`, callbackLines(shape, inside))] : []),
    ...writeMembers(shape, inside, " =").map((member) => `static ${member}`),
    ...(shape.inner ? writeMembers(shape.inner, inside, " =") : []),
  ]);
}

/** Where nothing else is known, a known function's parameter may ask for a primitive. */
function askedKind({ asked, kind, likely, conditions }: Shape): "number" | "string" | "boolean" | undefined {
  if (!asked || kind || likely || conditions.length > 0) return undefined;
  const takes = (flags: ts.TypeFlags): boolean =>
    (asked.isUnion() ? asked.types : [asked]).some((one) => one.flags & flags);
  return takes(ts.TypeFlags.String)
    ? "string"
    : takes(ts.TypeFlags.Number)
      ? "number"
      : takes(ts.TypeFlags.BooleanLike)
        ? "boolean"
        : undefined;
}

export function writeShape(given: Shape, outer: Writing): string {
  if (outer.ready?.has(given.name)) return outer.ready.get(given.name)!;
  if (outer.project && given.source && outer.typed !== given && !outer.within.includes(given))
    return outer.project.byType(given.source, given, { ...outer, typed: given });
  const shape =
    given.sameAs && given.conditions.length === 0 && !given.members.size && !given.sameAs.members.size
      ? given.sameAs
      : given;
  const kind = askedKind(shape) ?? kindOf(shape);
  if (outer.within.includes(shape) || outer.within.length > DEEPEST)
    return kind === "array" ? "[]" : "undefined";
  const writing = { ...outer, within: [...outer.within, shape] };
  const { place } = writing;
  const items = (): string[] =>
    writing.within.includes(shape.innerAs())
      ? []
      : placesIn(shape, outer).map((at) => writeShape(shape.innerAs(), { ...writing, place: at }));
  const keyed = (join: (key: string, value: string) => string): string[] => {
    const keys = placesIn(shape, outer).map((at) => sampleString(shape.key ?? new Shape(), at));
    return items().flatMap((value, at) => (keys.indexOf(keys[at]) === at ? join(keys[at], value) : []));
  };
  switch (kind) {
    case "nothing":
      return "null";
    case "boolean":
      return String(sampleBoolean(shape, place));
    case "number":
      return String(shape.literal ?? sampleNumber(shape, place));
    case "string":
      return shape.text.json
        ? `JSON.stringify(${writeShape(shape.text.json, writing)})`
        : JSON.stringify(shape.literal ?? sampleString(shape, place));
    case "date":
      return `new Date("${sampleDay(place)}")`;
    case "error":
      return 'new Error("sample")';
    case "array":
      return bracketed("[", items(), "]");
    case "stream":
      return bracketed("of(", items(), ")");
    case "tuple": {
      const length = Math.max(0, ...[...shape.members.keys()].map((key) => Number(key) + 1 || 0));
      const code = bracketed(
        "[",
        Array.from({ length }, (_, at) => writeShape(shape.member(`${at}`), writing)),
        "]",
      );
      return writing.isTyped ? `${code} as [${Array(length).fill("any").join(", ")}]` : code;
    }
    case "map":
      return `new Map(${bracketed(
        "[",
        keyed((key, value) => bracketed("[", [JSON.stringify(key), value], "]")),
        "]",
      )})`;
    case "record":
      return bracketed(
        "{",
        [...keyed((key, value) => `${keyText(key)}: ${value}`), ...writeMembers(shape, writing)],
        "}",
      );
    case "promise":
      return `Promise.resolve(${writeShape(shape.innerAs(), writing)})`;
    case "object":
      return bracketed("{", writeMembers(shape, writing), "}");
    case "class":
      return writeClass(shape, "", writing);
    case "function": {
      const code = writeFunction(shape, writing);
      return shape.members.size > 0
        ? bracketed("Object.assign(", [code, bracketed("{", writeMembers(shape, writing), "}")], ")")
        : code;
    }
  }
}

/** The type of a shape's samples, as far as it is plain data. */
export function writeShapeType(shape: Shape, within: Shape[] = []): string {
  if (within.includes(shape)) return "any";
  const kind = askedKind(shape) ?? kindOf(shape);
  const typeOf = (part: Shape): string => writeShapeType(part, [...within, shape]);
  if (kind === "string" || kind === "number" || kind === "boolean") return kind;
  if (kind === "date") return "Date";
  if (kind === "array") return `${typeOf(shape.innerAs())}[]`;
  if (kind !== "object") return "any";
  return `{ ${[...shape.members].map(([name, member]) => `${keyText(name)}: ${typeOf(member)}`).join("; ")} }`;
}
