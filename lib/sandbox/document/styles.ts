function isShown(element: Element): boolean {
  for (let node: Element | null = element; node; node = node.parentElement)
    if (node.hasAttribute("hidden") || getComputedStyle(node).display === "none") return false;
  return element.isConnected;
}

/** An element has a box unless it is hidden. jQuery's `:visible` asks for it. */
export function mendBoxes(): void {
  Object.assign(Element.prototype, {
    getClientRects(this: Element): DOMRect[] {
      return isShown(this) ? [this.getBoundingClientRect()] : [];
    },
  });
}
