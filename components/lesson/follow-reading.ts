/** A figure becomes the current one when its top passes this far down the window. */
const READING_LINE = 0.5;
/** After their last key or click in the editor or the exercise, a reader counts as editing for this long. */
const EDITING_MS = 45_000;
/** So that a fast scroll opens only the example where it ends. */
const SETTLE_MS = 90;

export function currentFigure(): HTMLElement | undefined {
  const figures = [...document.querySelectorAll<HTMLElement>(".lesson [data-file]")].filter(
    (figure) => !figure.closest("details:not([open])"),
  );
  // On a tall screen the exercise cannot be scrolled as far up as the line.
  const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  const passed = figures.findLast(
    (figure) => scrollY > 0 && (isAtEnd || figure.getBoundingClientRect().top < innerHeight * READING_LINE),
  );
  return passed ?? figures.at(0);
}

/** Calls `open` as each example, or the exercise, scrolls into view, unless the reader is editing. Gives the function that stops it. */
export function followReading(open: (file: string, lines?: string) => void): () => void {
  const watching = new AbortController();
  const options = { signal: watching.signal, capture: true, passive: true };
  let touchedAt = -Infinity;
  let last = currentFigure();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function onTouch({ target }: Event): void {
    if (!(target instanceof Element)) return;
    if (target.closest(".editor-pane, .exercise")) touchedAt = performance.now();
    // Choosing another figure says that the editing is over. The scroll that led to it must not undo the choice.
    else if (target.closest(".example")) [touchedAt, last] = [-Infinity, currentFigure()];
  }
  for (const type of ["keydown", "pointerdown", "paste", "input"]) addEventListener(type, onTouch, options);

  function follow(): void {
    const figure = currentFigure();
    const isEditing =
      document.activeElement?.closest(".editor-pane") || performance.now() - touchedAt < EDITING_MS;
    if (!figure?.dataset.file || figure === last || isEditing) return;
    last = figure;
    open(figure.dataset.file, figure.dataset.lines);
  }
  // The page may have opened on other code, which the reader chose in an earlier visit.
  addEventListener("wheel", () => (last = undefined), { ...options, once: true });
  addEventListener(
    "scroll",
    ({ target }) => {
      if (target !== document) return;
      clearTimeout(timer);
      timer = setTimeout(follow, SETTLE_MS);
    },
    options,
  );
  return () => {
    clearTimeout(timer);
    watching.abort();
  };
}
