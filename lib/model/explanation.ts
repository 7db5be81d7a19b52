// Why a step has its type, as plain data. All of it comes from the checker.

/** What a type parameter takes when nothing gives it a value. `none`: it has no default and no constraint. */
export type Fallback = "default" | "constraint" | "none";

export type BindingSource =
  /** It belongs to the type that declares the member, or to that of the function which is called. */
  | { kind: "receiver" | "callee"; owner?: string }
  | { kind: "written" }
  | { kind: "fallback"; fallback: Fallback }
  /** The checker does not say which of these it used. With `fallback`, it may have used none. */
  | { kind: "inferred"; parameters: string[]; fromExpected: boolean; fallback?: Fallback };

/** One type parameter, with its value at this step. */
export interface Binding {
  name: string;
  type: string;
  source: BindingSource;
}

/** Why an overload does not accept a call. */
export interface Refusal {
  /** The source of the argument at fault, on one line. Absent when it is their number, `this` or a type argument. */
  argument?: { number: number; text: string };
  message: string;
  /** When that argument is a callback: the types that this overload gave its parameters. */
  given?: string;
}

export interface Overload {
  /** From 1, in the order of declaration. */
  number: number;
  text: string;
  refusal?: Refusal;
}

export interface Declaration {
  text: string;
  /** The head of the class, interface or alias that holds it. */
  owner?: string;
  /** A line of the reader's own text, or the name of another file. Absent for the standard library. */
  place?: number | string;
}

export type Remark =
  | "returns-this"
  /** `?.` can skip the link. */
  | "may-be-skipped"
  | "any-receiver"
  | "after-rejected"
  | "annotated"
  | "from-initial-value"
  | "from-callback-type";

export interface TypeExplanation {
  /** For a rejected call the closest comes first. A property or a variable has its declaration as the only one. */
  overloads: Overload[];
  /** The `number` of the overload that gave the type. Absent for a rejected call. */
  chosen?: number;
  /** Every overload before the chosen one is known not to fit. */
  isFirstFit?: boolean;
  bindings: Binding[];
  /** The type that the surrounding code asks for. */
  expected?: string;
  /** The declared type, where a check or an assignment has narrowed it. */
  narrowedFrom?: string;
  remarks: Remark[];
  declaration?: Declaration;
}
