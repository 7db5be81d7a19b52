import type { Module } from "./protocol";

/** Where a place in a module's code came from. All are counted from 1. The runtime uses this too. */
export function originalPlace(
  { mappings }: Module,
  line: number,
  column: number,
): { line: number; column: number } | undefined {
  const segments = mappings[line - 1] ?? [];
  let found = segments[0];
  for (let index = 0; index < segments.length && segments[index][0] < column; index++)
    found = segments[index];
  return found && found.length >= 4 ? { line: found[2] + 1, column: found[3] + 1 } : undefined;
}
