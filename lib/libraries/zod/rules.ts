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
const PLAIN_KEY = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
/** What Zod 4 makes of the method that it is named after. */
const OVERWRITES = /^\(?input\d*\)?=>(?:input\d*\.)?(trim|toLowerCase|toUpperCase|normalize|slugify)\d*\(/;

export function boundText(side: "min" | "max", limit: string, isInclusive: boolean): string {
  return `${isInclusive ? side : side === "min" ? "above" : "below"} ${limit}`;
}

export function definitionOf({ field }: LensKit, schema: unknown): unknown {
  const modern = field(field(schema, "_zod"), "def");
  if (typeof field(modern, "type") === "string") return modern;
  const old = field(schema, "_def");
  return typeof field(old, "typeName") === "string" ? old : undefined;
}

export function checkText(kit: LensKit, check: unknown): string {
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
  if (/^(min|greater_than)/.test(name)) return boundText("min", show(limit), isInclusive);
  if (/^(max|less_than)/.test(name)) return boundText("max", show(limit), isInclusive);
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

  /** For a place where `a | b` would run into the words around it. */
  function operand(schema: unknown): string {
    const parts = partsOf(schema);
    const isChoice = /union|enum|intersection/.test(kindOf(definitionOf(kit, schema)) ?? "");
    return isChoice && parts.length === 1 ? `(${parts[0]})` : grouped(parts);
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
    const values = Array.isArray(entries)
      ? listItems(kit, entries)
      : keys(entries).map((key) => field(entries, key));
    // A numeric enum also maps each number back to its name.
    const isName = (value: unknown): boolean =>
      !Array.isArray(entries) && typeof value === "string" && typeof field(entries, value) === "number";
    return values
      .filter((value) => !isName(value))
      .map((value) => show(value))
      .join(" | ");
  }

  function baseParts(definition: unknown): string[] {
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
        return [`${kind} from ${operand(read("keyType"))} to ${operand(read("valueType"))}`];
      case "tuple":
        return [`[${[...each("items"), ...(read("rest") ? [`...${inner(read("rest"))}`] : [])].join(", ")}]`];
      case "union":
      case "discriminatedunion":
        return [each("options").join(" | ")];
      case "intersection":
        return [`${operand(read("left"))} & ${operand(read("right"))}`];
      case "literal":
        return [read("values") ? enumText(definition) : show(read("value"))];
      case "enum":
      case "nativeenum":
        return [enumText(definition)];
      case "pipe":
      case "pipeline":
        return [...partsOf(read("in")), `then ${inner(read("out"))}`];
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
      case "nonoptional": {
        const parts = partsOf(read("innerType"));
        return parts.at(-1) === "optional" ? parts.slice(0, -1) : parts;
      }
      default:
        return read("innerType") ? [...partsOf(read("innerType")), kind] : [kind.replaceAll("_", " ")];
    }
  }

  /** The kind of schema, and then each rule. */
  function partsOf(schema: unknown): string[] {
    const definition = room-- > 0 && definitionOf(kit, schema);
    if (!definition) return ["…"];
    const parts = baseParts(definition);
    if (field(definition, "coerce") === true) parts.push("coerced");
    // A format such as `z.email()` is a schema and a check at once.
    if (field(definition, "format")) parts.push(checkText(kit, schema));
    for (const [key, word] of Object.entries(OLD_SIZES)) {
      const size = field(field(definition, key), "value");
      if (size !== undefined) parts.push(`${word} ${show(size)}`);
    }
    const checks = listItems(kit, field(definition, "checks")).map((check) => checkText(kit, check));
    return [...parts, ...checks.filter((text) => text !== "describe" && text !== "meta")];
  }

  return partsOf(root).join(", ");
}
