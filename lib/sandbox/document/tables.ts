import {
  type Element,
  HTMLCollection,
  HTMLTableElement,
  HTMLTableRowElement,
  HTMLTableSectionElement,
} from "happy-dom";
import { elementArray, illegalConstructor, localName } from "happy-dom/lib/PropertySymbol.js";

const childrenOf = (parent: Element, ...names: string[]): Element[] =>
  parent[elementArray].filter((child) => names.includes(child[localName] ?? ""));

/** The head's rows come first and the foot's last, wherever they are written. */
const rowsOf = (table: Element): Element[] =>
  [["thead"], ["tbody", "tr"], ["tfoot"]]
    .flatMap((names) => childrenOf(table, ...names))
    .flatMap((part) => (part[localName] === "tr" ? [part] : childrenOf(part, "tr")));

function defineList(prototype: object, name: string, list: (owner: Element) => Element[]): void {
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Element) {
      return new HTMLCollection(illegalConstructor, () => list(this));
    },
  });
}

/** happy-dom's lists take in the rows and cells of a nested table, and a section has none. */
export function mendTables(): void {
  defineList(HTMLTableElement.prototype, "rows", rowsOf);
  defineList(HTMLTableElement.prototype, "tBodies", (table) => childrenOf(table, "tbody"));
  defineList(HTMLTableSectionElement.prototype, "rows", (section) => childrenOf(section, "tr"));
  defineList(HTMLTableRowElement.prototype, "cells", (row) => childrenOf(row, "td", "th"));
}
