import { type RefObject, useEffect } from "react";

/** Scrolls the inspector alone. `scrollIntoView` would move the page too. */
export function reveal(row: Element | null | undefined): void {
  const pane = row?.closest(".inspector-pane");
  if (!row || !pane) return;
  const [inner, outer] = [row.getBoundingClientRect(), pane.getBoundingClientRect()];
  if (inner.top < outer.top) pane.scrollTop -= outer.top - inner.top + 32;
  else if (inner.bottom > outer.bottom)
    pane.scrollTop += Math.min(inner.bottom - outer.bottom + 8, inner.top - outer.top);
}

/**
 * Keeps the selected row in view until the reader scrolls or presses something in the inspector. Once is not enough:
 * chains that are scrolled away have only an estimated height, and the row's detail arrives later.
 */
export function useRevealSelection(root: RefObject<HTMLElement | null>, selection: string | undefined): void {
  useEffect(() => {
    const inspector = root.current;
    if (!selection || !inspector) return;
    const observer = new ResizeObserver(() => reveal(inspector.querySelector("[data-selected]")));
    observer.observe(inspector);
    const listening = new AbortController();
    for (const type of ["wheel", "pointerdown", "keydown"])
      inspector.parentElement?.addEventListener(type, () => observer.disconnect(), {
        passive: true,
        signal: listening.signal,
      });
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, [root, selection]);
}
