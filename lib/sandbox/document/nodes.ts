/** jQuery empties a fragment through its `textContent`, and tells a missing class from an empty one. */
export function mendNodes(): void {
  Object.defineProperty(Object.getPrototypeOf(document.createDocumentFragment()), "textContent", {
    configurable: true,
    get(this: DocumentFragment): string {
      return [...this.childNodes]
        .map((child) => (child.nodeName === "#comment" ? "" : child.textContent))
        .join("");
    },
    set(this: DocumentFragment, text: string | null) {
      while (this.firstChild) this.firstChild.remove();
      if (text) this.append(text);
    },
  });
  const { getAttribute } = Element.prototype;
  Element.prototype.getAttribute = function (name: string): string | null {
    return this.hasAttribute(name) ? getAttribute.call(this, name) : null;
  };
}
