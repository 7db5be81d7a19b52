import type { Checked } from "@/lib/compiler/project/project";
import type { CodeChange } from "@/lib/model/text";
import { joinStatements } from "./join-statements";
import { joinVariables } from "./join-variables";
import { splitChain } from "./split-chain";

type Refactoring = (checked: Checked, offset: number) => CodeChange | undefined;

const REFACTORINGS: readonly Refactoring[] = [
  splitChain,
  (checked, offset) => joinStatements(checked, offset) ?? joinVariables(checked, offset),
];

/** The refactorings that apply at the cursor. */
export const findRefactorings = (checked: Checked, offset: number): CodeChange[] =>
  REFACTORINGS.flatMap((refactoring) => refactoring(checked, offset) ?? []);
