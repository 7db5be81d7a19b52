import type { KeyboardEvent } from "react";

/** Moves the focus among the elements that match `selector`. Returns the one that has it, if the key was for this. */
export function moveFocus(event: KeyboardEvent, selector: string): HTMLElement | undefined {
  const all = [...event.currentTarget.querySelectorAll<HTMLElement>(selector)];
  const at = all.indexOf(event.target as HTMLElement);
  const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: all.length - 1 }[event.key];
  if (at < 0 || to === undefined || !all[to]) return undefined;
  event.preventDefault();
  all[to].focus();
  return all[to];
}

/** The selection follows the focus from link to link. */
export function moveAmongRows(event: KeyboardEvent): boolean {
  const row = moveFocus(event, ".step-code");
  if (row && row.ariaExpanded !== "true") row.click();
  return row !== undefined;
}
