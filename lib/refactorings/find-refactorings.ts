import type { Checked } from "@/lib/compiler/project";
import type { CodeChange } from "@/lib/text";

type Refactoring = (checked: Checked, offset: number) => CodeChange | undefined;

const REFACTORINGS: readonly Refactoring[] = [];

/** The refactorings that apply at the cursor. */
export const findRefactorings = (checked: Checked, offset: number): CodeChange[] =>
  REFACTORINGS.flatMap((refactoring) => refactoring(checked, offset) ?? []);
