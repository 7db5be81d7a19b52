/** A type in the parts that the checker made it from. A string is a part that is not taken further apart. */
export type TypeTree = string | TypeBranch;

export type TypeBranch = {
  /** It is printed in parentheses, as a union is inside an array type. */
  isBracketed?: true;
} & (
  | { kind: "union" | "intersection" | "tuple"; items: TypeTree[] }
  /** `parameters` are the declared names of the type parameters, one for each item. */
  | { kind: "generic"; name: string; items: TypeTree[]; parameters?: string[] }
  | { kind: "array"; element: TypeTree; isReadonly?: true }
  | { kind: "object"; members: TypeMember[] }
  | { kind: "function"; parameters: string; result: TypeTree }
);

export interface TypeMember {
  /** Without `readonly` and `?`. An index signature's name is its brackets, and a call signature's is `()`. */
  name: string;
  /** The name with its `readonly` and `?`, if it has either. */
  label?: string;
  /** A property's type. */
  type?: TypeTree;
  /** A method's or an accessor's whole text, with all its overloads. */
  signatures?: string;
}

export interface PrintedType {
  /** As the checker prints it. */
  type: string;
  tree: TypeTree;
}
