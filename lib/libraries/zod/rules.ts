// A schema's rules as text. Zod 3 and 4 name the fields of a definition differently, and both names are tried.
import type { LensKit } from "@/lib/sandbox/values/lens-kit";
import { listItems } from "@/lib/libraries/shared/list-items";

/** An object schema's fields by key, or nothing if finding them would run the reader's code. */
export type ReadShape = (definition: unknown) => Map<PropertyKey, unknown> | undefined;

const MOST_SCHEMAS = 300;
const OLD_SIZES = {
  minLength: "min",
  minSize: "min",
  maxLength: "max",
  maxSize: "max",
  exactLength: "length",
};
const SIDES = new Map<string, "min" | "max">([
  ["min", "min"],
  ["greater_than", "min"],
  ["max", "max"],
  ["less_than", "max"],
]);
/** Rules that may let `undefined` through. */
const MAY_BE_MISSING = /\b(optional|undefined|void|any|unknown|lazy|custom|transform|fallback)\b|…/;
const PLAIN_KEY = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
/** What Zod 4 makes of the method that it is named after. */
const OVERWRITES =
  /^\(?input\d*\)?=>(?:input\d*\.)?(trim|toLowerCase|toUpperCase|normalize|slugify)\d*\(\w*\)$/;

export function boundText(side: "min" | "max", limit: string, isInclusive: boolean): string {
  return `${isInclusive ? side : side === "min" ? "above" : "below"} ${limit}`;
}

/** Zod keeps some of a date's bounds as numbers. */
export const limitText = ({ show }: LensKit, limit: unknown, isDate: boolean): string =>
  show(isDate && typeof limit === "number" ? new Date(limit) : limit);

export function definitionOf({ field }: LensKit, schema: unknown): unknown {
  const modern = field(field(schema, "_zod"), "def");
  if (typeof field(modern, "type") === "string") return modern;
  const old = field(schema, "_def");
  return typeof field(old, "typeName") === "string" ? old : undefined;
}

export function checkText(kit: LensKit, check: unknown, isDate = false): string {
  const { field, show, source } = kit;
  const definition = field(field(check, "_zod"), "def") ?? check;
  const first = (...keys: string[]): unknown =>
    keys.map((key) => field(definition, key)).find((value) => value !== undefined);
  const name = first("format", "check", "kind");
  if (typeof name !== "string") return "refined";
  const limit = first(
    "value",
    "minimum",
    "maximum",
    "length",
    "size",
    "prefix",
    "suffix",
    "includes",
    "mime",
  );
  const isInclusive = first("inclusive") !== false;
  const side = limit === undefined ? undefined : SIDES.get(name.replace(/_(length|size)$/, ""));
  if (side) return boundText(side, limitText(kit, limit, isDate), isInclusive);
  if (first("position")) return `includes ${show(limit)} from index ${show(first("position"))}`;
  if (name === "regex") return `matches ${show(first("pattern", "regex"))}`;
  if (name === "overwrite") return OVERWRITES.exec(source(first("tx")))?.[1] ?? "overwritten";
  if (name === "custom") return "refined";
  const words = name === "safeint" ? "int" : name.replace("_equals", "").replaceAll("_", " ");
  return limit === undefined ? words : `${words} ${show(limit)}`;
}

/** Such as `{ name: (string, min 2), age?: number }, strict`. Brackets keep an inner schema's rules together. */
export function rulesText(kit: LensKit, root: object, readShape: ReadShape): string {
  const { field, keys, show } = kit;
  let room = MOST_SCHEMAS;

  function kindOf(definition: unknown): string {
    const old = field(definition, "typeName");
    return typeof old === "string"
      ? old.replace(/^Zod/, "").toLowerCase()
      : (field(definition, "type") as string);
  }

  const grouped = (parts: string[]): string => (parts.length > 1 ? `(${parts.join(", ")})` : parts[0]);
  const inner = (schema: unknown): string => grouped(partsOf(schema));

  const joinedTexts = new Set<string>();
  function joined(items: string[], separator: string): string {
    const text = items.join(separator) || "never";
    if (items.length > 1) joinedTexts.add(text);
    return text;
  }

  /** For a place where `a | b` would run into the words around it. */
  function operand(schema: unknown): string {
    const text = inner(schema);
    return joinedTexts.has(text) ? `(${text})` : text;
  }

  function withoutOptional(schema: unknown): string[] {
    const parts = partsOf(schema);
    while (parts.at(-1) === "optional") parts.pop();
    return parts;
  }

  function member(key: PropertyKey, schema: unknown): string {
    const parts = partsOf(schema);
    const isOptional = parts.at(-1) === "optional";
    const name = typeof key === "string" && PLAIN_KEY.test(key) ? key : show(key);
    return isOptional ? `${name}?: ${grouped(parts.slice(0, -1))}` : `${name}: ${grouped(parts)}`;
  }

  function objectParts(definition: unknown): string[] {
    const shape = readShape(definition);
    const members = shape ? [...shape].map((entry) => member(entry[0], entry[1])).join(", ") : "…";
    const text = members ? `{ ${members} }` : "{}";
    const catchall = field(definition, "catchall");
    const others = catchall ? inner(catchall) : undefined;
    // Zod 3 always has a catchall, and `never` there means that there is none.
    const mode = others === "never" ? (field(definition, "unknownKeys") ?? "strict") : others && "catchall";
    if (mode === "strict") return [text, "strict"];
    if (mode === "passthrough" || others === "unknown") return [text, "other keys kept"];
    return mode === "catchall" ? [text, `other keys ${others}`] : [text];
  }

  function enumText(definition: unknown): string {
    const entries = field(definition, "entries") ?? field(definition, "values");
    const choice = (values: unknown[]): string =>
      joined(
        [...new Set(values)].map((value) => show(value)),
        " | ",
      );
    if (Array.isArray(entries)) return choice(listItems(kit, entries));
    const names = keys(entries).filter((key) => typeof key === "string");
    const valueOf = (key: string): unknown => field(entries, key);
    const values = new Set(names.map(valueOf));
    // A numeric enum also maps each number back to its name. Zod 3 and 4 find those entries differently.
    const isReverse = (key: string): boolean =>
      field(definition, "typeName") ? typeof valueOf(valueOf(key) as string) === "number" : values.has(+key);
    return choice(names.filter((key) => !isReverse(key)).map(valueOf));
  }

  function baseParts(schema: unknown, definition: unknown): string[] {
    const read = (key: string): unknown => field(definition, key);
    const each = (key: string): string[] => listItems(kit, read(key)).map(inner);
    const kind = kindOf(definition);
    switch (kind) {
      case "object":
        return objectParts(definition);
      case "array":
        return [`array of ${operand(read("element") ?? read("type"))}`];
      case "set":
        return [`set of ${operand(read("valueType"))}`];
      case "promise":
        return [`promise of ${operand(read("innerType") ?? read("type"))}`];
      case "record":
      case "map":
        return [
          `${kind} from ${operand(read("keyType"))} to ${operand(read("valueType"))}`,
          ...(read("partial") ? ["partial"] : []),
          ...(read("mode") === "loose" ? ["other keys kept"] : []),
        ];
      case "tuple":
        return [`[${[...each("items"), ...(read("rest") ? [`...${inner(read("rest"))}`] : [])].join(", ")}]`];
      case "union":
      case "discriminatedunion": {
        const options = joined(each("options"), " | ");
        return [
          read("inclusive") === false && !read("discriminator") ? `exactly one of (${options})` : options,
        ];
      }
      case "intersection":
        return [joined([operand(read("left")), operand(read("right"))], " & ")];
      case "literal":
        return [read("values") ? enumText(definition) : show(read("value"))];
      case "enum":
      case "nativeenum":
        return [enumText(definition)];
      case "pipe":
      case "pipeline":
        return [
          ...partsOf(read("in")),
          ...(read("transform") ? ["then transform"] : []),
          `then ${inner(read("out"))}`,
        ];
      case "branded":
        return partsOf(read("type"));
      case "effects": {
        const effect = field(read("effect"), "type");
        if (effect === "preprocess") return ["transform", `then ${inner(read("schema"))}`];
        return [...partsOf(read("schema")), effect === "transform" ? "then transform" : "refined"];
      }
      // A default is behind a function that may be the reader's, so its value is not shown.
      case "default":
      case "prefault":
        return [...partsOf(read("innerType")), `with a ${kind}`];
      case "catch":
        return [...partsOf(read("innerType")), "with a fallback"];
      case "optional": {
        const traits = field(field(schema, "_zod"), "traits");
        return traits && Set.prototype.has.call(traits, "$ZodExactOptional")
          ? [...partsOf(read("innerType")), "exact optional"]
          : [...withoutOptional(read("innerType")), "optional"];
      }
      case "nonoptional": {
        const parts = withoutOptional(read("innerType"));
        return MAY_BE_MISSING.test(parts.join()) ? [...parts, "required"] : parts;
      }
      default:
        return read("innerType") ? [...partsOf(read("innerType")), kind] : [kind.replaceAll("_", " ")];
    }
  }

  /** The kind of schema, and then each rule. */
  function partsOf(schema: unknown): string[] {
    const definition = room-- > 0 && definitionOf(kit, schema);
    if (!definition) return ["…"];
    const parts = baseParts(schema, definition);
    if (field(definition, "coerce") === true) parts.push("coerced");
    // A format such as `z.email()` is a schema and a check at once.
    if (field(definition, "format")) parts.push(checkText(kit, schema));
    for (const [key, word] of Object.entries(OLD_SIZES)) {
      const size = field(field(definition, key), "value");
      if (size !== undefined) parts.push(`${word} ${show(size)}`);
    }
    const checks = listItems(kit, field(definition, "checks")).map((check) =>
      checkText(kit, check, kindOf(definition) === "date"),
    );
    return [...parts, ...checks.filter((text) => text !== "describe" && text !== "meta")];
  }

  return partsOf(root).join(", ");
}
