import type { Span } from "./text";
import type { PrintedType, TypeTree } from "./type-tree";

/** What a step brought in that a later error is about. */
export interface Brought {
  /** Such as "brought in `void`", with code between backticks. */
  what: string;
  /** The errors that it causes. */
  errors: { code: number; line: number }[];
}

/** An operator inside `pipe(…)`, with the type that comes out of it. */
export interface Stage extends Span, PrintedType {
  /** Its place among the call's arguments. */
  argument: number;
  text: string;
  line: number;
  endsLine: boolean;
  /** The value that a free `pipe` starts from, which is no function and so no stage proper. */
  isInput?: true;
  /** The compiler gave up here because of an error in this stage or an earlier one. */
  untyped?: true;
  brought?: Brought[];
}

/** What a library's type stands for. */
export interface Meaning extends PrintedType {
  /** Such as "row" or "output". */
  label: string;
}

/** A head or a link. */
export interface Step extends Span, PrintedType {
  /** The source on one line, shortened. */
  text: string;
  /** The member's name, `[]` or `()`; empty for a head. */
  name: string;
  line: number;
  endsLine: boolean;
  meanings?: Meaning[];
  /** The class that the type names, to hold against the object's real class. */
  className?: string;
  /** The receiver's type, when it was awaited and so is not that of the step before. */
  awaitedReceiver?: PrintedType;
  /** The receiver's type with a named type argument written out, when this link changed that argument's members. */
  openedReceiver?: TypeTree;
  /** Members against the step before. */
  gained: string[];
  lost: string[];
  stages: Stage[];
  /** The compiler gave up here because of an error in this step or an earlier one. */
  untyped?: true;
  /** No signature accepts the call. Its `type` is then only the guess with which the compiler goes on. */
  rejected?: true;
  /** The link is assigned to or deleted, so it has no value of its own. */
  written?: true;
  errors: string[];
  /** Absent unless an error came from this step itself. One that came from a stage is on that stage. */
  brought?: Brought[];
  /** `index` is the warning's place among the analysis's pitfalls. */
  warnings: { index: number; rule: string; message: string; lesson: string; fixTitle?: string }[];
}

export interface Chain extends Span {
  id: number;
  /** The variable that keeps the chain's result. */
  variable?: string;
  /** Listed only for an error, for a chain inside it, or because the file would list nothing else. */
  incidental?: true;
  /** The head, then the links. */
  steps: Step[];
}

export interface Member {
  name: string;
  /** A method's parameters and result, or a property's type. */
  detail: string;
}

/** The answer to a `// ^?` comment. */
export interface Query {
  line: number;
  text: string;
  /** The type with which the text ends, if it is that of a variable, a property or an alias. */
  tree?: TypeTree;
}
