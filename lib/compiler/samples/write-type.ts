// Writes a sample of a declared type as code. The shape beside it says which values the code looks for.
import ts from "typescript";
import { typeText } from "@/lib/compiler/chains/type-text";
import type { Checked } from "@/lib/compiler/project/project";
import { bracketed, keyText } from "./code/layout";
import { FAILING_PLACE, namedValue, sampleBoolean, sampleDay } from "./code/sample-primitives";
import { type Kind, Shape } from "./code/shape";
import { placesIn, writeShape, type Writing } from "./write-shape";

/** A type with more members, such as a request or an element, gets only those that the code uses. */
const MOST_MEMBERS = 24;
const DEEPEST = 10;
const DEEPEST_WHOLE = 4;
/** How often a type is written inside itself, counting the outermost. */
const RECURSIONS = 2;

const { TypeFlags } = ts;
const NULLISH = TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void;
const PRIMITIVES: [ts.TypeFlags, Kind][] = [
  [TypeFlags.String | TypeFlags.StringMapping, "string"],
  [TypeFlags.Number, "number"],
];
const CONSTANTS: Record<string, string | undefined> = {
  RegExp: "/a/",
  Error: 'new Error("sample")',
  URL: 'new URL("https://example.com/north")',
};

/** A list counts, and so does a type of the project's own. A promise or a client around them does not. */
const addsDepth = (outer: object): boolean =>
  outer instanceof Shape
    ? outer.isItem
    : !(outer as ts.Type).getSymbol()?.declarations?.[0].getSourceFile().isDeclarationFile;

/** In a project: a package's interface, a type with methods and one that lies deep get only what the code uses. */
function isImitated(declaration: ts.Node | undefined, members: ts.Symbol[], { within }: Writing): boolean {
  const isNamed = !!declaration && (ts.isInterfaceDeclaration(declaration) || ts.isClassLike(declaration));
  return (
    (isNamed && declaration.getSourceFile().fileName.includes("/node_modules/")) ||
    members.some(({ flags }) => flags & ts.SymbolFlags.Method) ||
    within.filter(addsDepth).length > DEEPEST_WHOLE
  );
}

export class TypeWriter {
  readonly #checker: ts.TypeChecker;

  constructor(
    private readonly checked: Checked,
    /** Gives the code that makes an instance of one of the reader's classes. */
    private readonly instantiate: (
      node: ts.ClassLikeDeclaration,
      use: Shape,
      writing: Writing,
    ) => string | undefined,
  ) {
    this.#checker = checked.checker;
  }

  write(declared: ts.Type, shape: Shape, writing: Writing): string {
    if (writing.ready?.has(shape.name)) return writeShape(shape, writing);
    const type =
      declared.flags & TypeFlags.Instantiable && !(declared.flags & TypeFlags.StringLike)
        ? this.#checker.getBaseConstraintOfType(declared)
        : declared;
    if (!type || type.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive))
      return writeShape(shape, writing);
    if (type.flags & TypeFlags.Boolean) return String(sampleBoolean(shape, writing.place));
    if (type.isUnion()) return this.#union(type, shape, writing);
    // A branded primitive.
    const primitive =
      type.isIntersection() &&
      type.types.find(({ flags }) => flags & (TypeFlags.StringLike | TypeFlags.NumberLike));
    if (primitive) return this.#cast(this.write(primitive, shape, writing), writing);
    const kind = PRIMITIVES.find(([flags]) => type.flags & flags)?.[1];
    if (kind) return writeShape(Object.assign(shape, { kind }), writing);
    if (type.flags & TypeFlags.BigInt) return `${writing.place + 2}n`;
    if (type.flags & TypeFlags.ESSymbolLike) return "Symbol()";
    if (type.flags & TypeFlags.TemplateLiteral) {
      const { texts, types } = type as ts.TemplateLiteralType;
      return JSON.stringify(
        texts.map((text, at) => text + (at < types.length ? writing.place + 1 : "")).join(""),
      );
    }
    if (type.flags & (TypeFlags.Void | TypeFlags.Never)) return "undefined";
    // The file may not import the enum, or only as a type.
    if (type.isLiteral() && type.flags & TypeFlags.EnumLiteral && !this.#isOwn(type))
      return this.#cast(JSON.stringify(type.value), writing);
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return typeText(this.#checker, type);
    if (this.#hasEnded(type, writing, 1)) return this.#cast("undefined", writing);
    return this.#object(type, shape, { ...writing, within: [...writing.within, type] });
  }

  #isOwn = (type: ts.Type): boolean =>
    type.getSymbol()?.declarations?.[0].getSourceFile() === this.checked.file;

  /** The samples that only a project's types call for. */
  #inProject(type: ts.Type, shape: Shape, writing: Writing): string | undefined {
    const ready = writing.project?.ready(type, shape, writing);
    if (ready) return this.#cast(ready, writing);
    const byUse = (): string => this.#cast(`(${writeShape(shape, { ...writing, typed: shape })})`, writing);
    const isFluent = [...shape.members.values()].some(({ inner }) => inner === shape);
    if (isFluent || shape.kind === "function") return byUse();
    const awaited = type.getProperty("then") && this.#checker.getAwaitedType(type);
    if (awaited) return `Promise.resolve(${this.write(awaited, shape.innerAs("promise"), writing)})`;
    // An `await` of what is no promise.
    if (shape.kind === "promise") return this.#object(type, shape.innerAs(), writing);
    const isSubject = shape.kind === "stream" && type.getSymbol()?.name !== "Observable";
    return isSubject ? byUse() : undefined;
  }

  #cast = (code: string, { isTyped }: Writing): string => (isTyped ? `${code} as any` : code);

  /** Whether a type has been written inside itself often enough. A required member gets `extra` more turns to end by itself. */
  #hasEnded(type: ts.Type, { within }: Writing, extra = 0): boolean {
    const types = within.filter((outer) => !(outer instanceof Shape));
    const inner = this.#checker.isArrayType(type) ? (type.getNumberIndexType() ?? type) : type;
    const isOpen = (one: ts.Type): boolean =>
      types.filter((outer) => outer === one).length >= RECURSIONS + extra;
    return (
      types.length >= DEEPEST + extra ||
      (extra > 0 ? isOpen(type) : (inner.isUnion() ? inner.types : [inner]).some(isOpen))
    );
  }

  #union(type: ts.UnionType, shape: Shape, writing: Writing): string {
    const { place } = writing;
    const missing = type.types.find(({ flags }) => flags & NULLISH);
    const present = type.types.filter(({ flags }) => !(flags & NULLISH));
    const open = present.filter((option) => !this.#hasEnded(option, writing));
    const isDropped = shape.isWantedTruthy !== undefined && !sampleBoolean(shape, place);
    if (missing && (open.length === 0 || isDropped)) return this.write(missing, shape, writing);
    if (present.every(({ flags }) => flags & TypeFlags.BooleanLiteral) && present.length === 2)
      return String(sampleBoolean(shape, place));

    // An option that has what the code compares it with, or with a field of it.
    const meets = (option: ts.Type, use: Shape, at: number): boolean =>
      option.isLiteral()
        ? option.value === namedValue(use, at)
        : [...use.members].some(([name, member]) => {
            const field = option.getProperty(name);
            return (
              field &&
              member.conditions.length > 0 &&
              this.#checker.getTypeOfSymbol(field).isLiteral() &&
              meets(this.#checker.getTypeOfSymbol(field), member, at)
            );
          });
    // Past the first level, options that hold no objects let a recursive union end.
    const isRecursing = writing.within.some((outer) => present.includes(outer as ts.Type));
    const leaves = open.filter(
      (option) => !option.getProperties().some((one) => this.#checker.getTypeOfSymbol(one) === type),
    );
    const options = [isRecursing ? leaves : [], open, present].find(({ length }) => length > 0) ?? type.types;
    const others = options.filter(
      (option) => !meets(option, shape, place === FAILING_PLACE ? 0 : FAILING_PLACE),
    );
    const pool = others.length > 0 ? others : options;
    return this.write(
      options.find((option) => meets(option, shape, place)) ?? pool[place % pool.length],
      shape,
      writing,
    );
  }

  #items(item: ts.Type, shape: Shape, writing: Writing): string[] {
    if (this.#hasEnded(item, writing)) return [];
    const inner = shape.innerAs("array");
    return placesIn(shape, writing).map((place) =>
      this.write(item, inner, {
        ...writing,
        place,
        within: [...writing.within, Object.assign(new Shape(), { isItem: true })],
      }),
    );
  }

  #standard(
    name: string,
    [first, second]: readonly ts.Type[],
    shape: Shape,
    writing: Writing,
  ): string | undefined {
    const list = (): string => bracketed("[", this.#items(first, shape, writing), "]");
    if (name === "Date") return `new Date("${sampleDay(writing.place)}")`;
    if (!first) return CONSTANTS[name];
    if (/^(Readonly)?Array$|^(Iterable|ArrayLike)$/.test(name)) return list();
    if (/^(Readonly)?Set$/.test(name)) return `new Set(${list()})`;
    if (/^(\w*Iterator\w*|Generator)$/.test(name)) return `${list()}.values()`;
    if (/^Async(Iterable|Generator)$/.test(name))
      return `(async function* () {\n  yield* ${list().replaceAll("\n", "\n  ")};\n})()`;
    if (/^Promise(Like)?$/.test(name))
      return `Promise.resolve(${this.write(first, shape.innerAs("promise"), writing)})`;
    if (name === "Observable") return bracketed("of(", this.#items(first, shape, writing), ")");
    if (!/^(Readonly)?Map$/.test(name)) return undefined;
    const pairs = this.#items(second, shape, writing).map((value, place) =>
      bracketed("[", [this.write(first, shape.key ?? new Shape(), { ...writing, place }), value], "]"),
    );
    return `new Map(${bracketed("[", pairs, "]")})`;
  }

  #function(signature: ts.Signature, shape: Shape, writing: Writing): string {
    if (shape.calls.callback || shape.calls.role === "predicate") return writeShape(shape, writing);
    const result = signature.getReturnType();
    if (result.flags & TypeFlags.Void) return "() => {}";
    const code = this.write(result, shape.innerAs("function"), writing);
    return `() => ${code.startsWith("{") ? `(${code})` : code}`;
  }

  #object(type: ts.Type, shape: Shape, writing: Writing): string {
    const checker = this.#checker;
    const declaration = type.getSymbol()?.declarations?.[0];
    const isReference =
      type.flags & TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    const typeArguments = isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
    if (checker.isTupleType(type)) {
      const places = typeArguments.slice(0, (type as ts.TupleTypeReference).target.fixedLength);
      return bracketed(
        "[",
        places.map((one, at) => this.write(one, shape.members.get(`${at}`) ?? new Shape(`${at}`), writing)),
        "]",
      );
    }
    const special = writing.project && this.#inProject(type, shape, writing);
    if (special) return special;
    const isOwn = this.#isOwn(type);
    const standard = declaration && !isOwn && this.#standard(type.symbol.name, typeArguments, shape, writing);
    if (standard) return standard;
    const [signature] = type.getCallSignatures();
    if (signature) return this.#function(signature, shape, writing);
    if (type.getConstructSignatures().length > 0)
      return writeShape(Object.assign(shape, { kind: "class" }), writing);
    const instance =
      isOwn && declaration && ts.isClassLike(declaration) && this.instantiate(declaration, shape, writing);
    if (instance) return instance;

    const all = type.getProperties().filter(({ name }) => !/^(__@|#)/.test(name));
    const isClass = !!declaration && ts.isClassLike(declaration);
    const isPartial =
      all.length > MOST_MEMBERS || (writing.project ? isImitated(declaration, all, writing) : isClass);
    const fields = all.flatMap((symbol) => {
      const use = shape.members.get(symbol.name);
      const field = checker.getTypeOfSymbol(symbol);
      const isOptional = symbol.flags & ts.SymbolFlags.Optional;
      if (
        (!use && (isPartial || isOptional)) ||
        (isOptional && this.#hasEnded(field.getNonNullableType(), writing))
      )
        return [];
      const code = this.write(field, use ?? new Shape(symbol.name), writing);
      return isOptional && code === "undefined" ? [] : `${keyText(symbol.name)}: ${code}`;
    });
    const indexed = type.getStringIndexType() ?? type.getNumberIndexType();
    if (indexed && !isPartial) {
      const keyType = type.getStringIndexType() ? checker.getStringType() : checker.getNumberType();
      const values = shape.members.size > 0 && !shape.inner ? [] : this.#items(indexed, shape, writing);
      const keys = values.map((_, place) =>
        keyText(String(JSON.parse(this.write(keyType, shape.key ?? new Shape(), { ...writing, place })))),
      );
      fields.push(
        ...values.flatMap((value, at) => (keys.indexOf(keys[at]) === at ? `${keys[at]}: ${value}` : [])),
      );
      for (const [name, use] of shape.members)
        if (!type.getProperty(name)) fields.push(`${keyText(name)}: ${this.write(indexed, use, writing)}`);
    }
    const code = bracketed("{", fields, "}");
    return isPartial || isClass ? this.#cast(code, writing) : code;
  }
}
