/** A figure becomes the current one when its top passes this far down the window. */
const READING_LINE = 0.6;
/** After their last key or click in the editor or the exercise, a reader counts as editing for this long. */
const EDITING_MS = 45_000;
/** So that a fast scroll opens only the example where it ends. */
const SETTLE_MS = 90;

/** The example that the reader has scrolled to, as after a reload. There is none at the top of the page. */
export const fileScrolledTo = (): string | undefined => (scrollY > 0 ? currentFile() : undefined);

function currentFile(): string | undefined {
  const figures = [...document.querySelectorAll<HTMLElement>(".lesson [data-file]")].filter(
    (figure) => !figure.closest("details:not([open])"),
  );
  // On a tall screen the exercise cannot be scrolled as far up as the line.
  const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  const passed = figures.findLast(
    (figure) => isAtEnd || figure.getBoundingClientRect().top < innerHeight * READING_LINE,
  );
  return (passed ?? figures.at(0))?.dataset.file;
}

/** Calls `open` as each example, or the exercise, scrolls into view, unless the reader is editing. Gives the function that stops it. */
export function followReading(open: (file: string) => void): () => void {
  const watching = new AbortController();
  const options = { signal: watching.signal, capture: true, passive: true };
  let touchedAt = -Infinity;
  let last = currentFile();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function onTouch({ target }: Event): void {
    if (target instanceof Element && target.closest(".editor-pane, .exercise")) touchedAt = performance.now();
    // Choosing another figure says that the editing is over.
    else if (target instanceof Element && target.closest(".example")) touchedAt = -Infinity;
  }
  for (const type of ["keydown", "pointerdown", "paste", "input"]) addEventListener(type, onTouch, options);

  function follow(): void {
    const file = currentFile();
    const isEditing =
      document.activeElement?.closest(".editor-pane") || performance.now() - touchedAt < EDITING_MS;
    if (!file || file === last || isEditing) return;
    last = file;
    open(file);
  }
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
