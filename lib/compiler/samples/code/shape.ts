import type ts from "typescript";
import type { Implementation } from "@/lib/compiler/flow/tree";

export type Kind =
  | "string"
  | "number"
  | "boolean"
  | "date"
  | "error"
  | "nothing"
  | "object"
  | "record"
  | "tuple"
  | "array"
  | "map"
  | "promise"
  | "stream"
  | "function"
  | "class";

export type Literal = string | number | boolean;
export type Relation = "<" | "<=" | ">" | ">=" | "==" | "!=";

/** What the code's use of a value says about it. The first certain use decides its kind. */
export class Shape {
  kind?: Kind;
  /** What a use suggests that fits several kinds, such as `.length`. */
  likely?: Kind;
  readonly members = new Map<string, Shape>();
  /** An object that was spread into this one, and so has to supply its other members. */
  base?: Shape;
  /** An item of a collection, what a promise or stream gives, a function's result or a class's instance. */
  inner?: Shape;
  key?: Shape;
  length?: Shape;
  isItem = false;

  /** Conditions that the code wants to hold. A sample meets them, but the second item of a list does not. */
  readonly conditions: { relation: Relation; value: Literal }[] = [];
  isWantedTruthy?: boolean;
  /** It is compared with this one, so the two start alike. */
  sameAs?: Shape;
  literal?: Literal;
  isSorted = false;
  readonly text: {
    starts?: string;
    ends?: string;
    contains?: string;
    separator?: string;
    isPadded?: boolean;
    isNumeric?: boolean;
    isDate?: boolean;
    json?: Shape;
  } = {};
  /** The type that a known function asks for where it is passed. */
  asked?: ts.Type;
  /** The call or the parameter that gives this value, and so its type. */
  source?: ts.Node;

  /** For a function of the reader's. */
  implementation?: Implementation;
  /** For a stand-in: how it is called. */
  readonly calls: {
    hasArguments?: boolean;
    typeArguments?: number;
    role?: "predicate" | "mapper";
    callback?: { place: number; key?: string; parameters: Shape[] };
  } = {};
  /** For a library's wrapper, such as lodash's: the collection inside it. */
  wraps?: Shape;

  constructor(
    readonly name = "",
    kind?: Kind,
    inner?: Shape,
  ) {
    this.kind = kind;
    this.inner = inner;
  }

  /** Gives whether it is of that kind now. */
  become(kind: Kind): boolean {
    return (this.kind ??= kind) === kind;
  }

  member(name: string): Shape {
    if (this.base && !this.members.has(name)) return this.base.member(name);
    this.become("object");
    const member = this.members.get(name) ?? new Shape(name);
    this.members.set(name, member);
    return member;
  }

  /** `inner`, after taking it to be a collection, a promise or the like. */
  innerAs(kind?: Kind): Shape {
    if (kind) this.become(kind);
    const isWrapper = this.kind === "promise" || this.kind === "function";
    const name = isWrapper
      ? this.name.replace(/^(get|fetch|load|read|find)(?=[A-Z])/, "")
      : (/^(.*[^s])s?\$$|^(.*[^s])s$/.exec(this.name)?.slice(1).join("") ?? "");
    this.inner ??= Object.assign(new Shape(name), { isItem: !isWrapper });
    return this.inner;
  }
}

export const listOf = (item: Shape): Shape => new Shape("", "array", item);
