import type { CodeEditor } from "./monaco-types";

/** Monaco takes every swipe for itself. When it has nowhere left to scroll, the page moves instead. */
export function passSwipesToPage(editor: CodeEditor): void {
  const element = editor.getContainerDomNode();
  let lastY = 0;
  element.addEventListener("touchstart", ({ touches }) => (lastY = touches[0].clientY), { passive: true });
  element.addEventListener(
    "touchmove",
    ({ touches }) => {
      const distance = lastY - touches[0].clientY;
      lastY = touches[0].clientY;
      const above = editor.getScrollTop();
      const below = editor.getScrollHeight() - editor.getLayoutInfo().height - above;
      if ((distance < 0 ? above : below) < 1) scrollBy(0, distance);
    },
    { passive: true },
  );
}
