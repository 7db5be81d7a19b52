import type ts from "typescript";
import type { Shape } from "./code/shape";

/** The walk over the code, as the rules for calls and operators see it. */
export interface Inference {
  readonly checker: ts.TypeChecker;
  readonly file: ts.SourceFile;
  /** `isWanted` is given in a condition: whether a sample should make it true. */
  evaluate(node: ts.Node, isWanted?: boolean): Shape;
  apply(callee: Shape, args: Shape[], isWanted?: boolean): Shape;
  assign(target: ts.Node, value: Shape): void;
  holdsChain(node: ts.Node): boolean;
}
