import type { Checked } from "@/lib/compiler/project/project";
import type { CodeChange } from "@/lib/model/text";
import { joinStatements } from "./join-statements";
import { splitChain } from "./split-chain";

type Refactoring = (checked: Checked, offset: number) => CodeChange | undefined;

const REFACTORINGS: readonly Refactoring[] = [splitChain, joinStatements];

/** The refactorings that apply at the cursor. */
export const findRefactorings = (checked: Checked, offset: number): CodeChange[] =>
  REFACTORINGS.flatMap((refactoring) => refactoring(checked, offset) ?? []);
