function isShown(element: HTMLElement): boolean {
  for (let node: HTMLElement | null = element; node; node = node.parentElement)
    if (node.hasAttribute("hidden") || node.style.display === "none") return false;
  return element.isConnected;
}

/** Inline styles are written as a browser writes them, and an element has a box unless it is hidden. */
export function mendStyles(): void {
  const declarations: CSSStyleDeclaration = Object.getPrototypeOf(document.body.style);
  Object.assign(declarations, {
    toString(this: CSSStyleDeclaration): string {
      return [...this]
        .map((name) => [name, `${this.getPropertyValue(name)}`])
        .flatMap(([name, value]) => (value ? `${name}: ${value};` : []))
        .join(" ");
    },
  });
  Object.assign(Element.prototype, {
    getClientRects(this: HTMLElement): DOMRect[] {
      return isShown(this) ? [this.getBoundingClientRect()] : [];
    },
  });
}
