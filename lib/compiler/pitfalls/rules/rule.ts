import type ts from "typescript";
import type { ChainSyntax } from "@/lib/compiler/chains/syntax";
import type { Pitfall } from "@/lib/model/pitfall";

export interface RuleContext {
  program: ts.Program;
  checker: ts.TypeChecker;
  file: ts.SourceFile;
  /** Every chain in the file, however short, outer before inner. */
  chains: readonly ChainSyntax[];
}

export type Finding = Pick<Pitfall, "start" | "end" | "message" | "fix"> & Partial<Pick<Pitfall, "lesson">>;

export interface Rule {
  name: string;
  lesson: string;
  find(context: RuleContext): Finding[];
}
