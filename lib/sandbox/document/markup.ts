import * as linkedom from "linkedom/worker";

const { getOwnPropertyDescriptor, getPrototypeOf } = Object;

function serialiserOf(node: object): unknown {
  for (let owner: object | null = node; owner; owner = getPrototypeOf(owner)) {
    const found = getOwnPropertyDescriptor(owner, "toString");
    if (found) return found.value;
  }
  return undefined;
}

const SERIALISERS = new Set(
  Object.values(linkedom).flatMap((made) =>
    typeof made === "function" && made.prototype ? [serialiserOf(made.prototype)] : [],
  ),
);

/** The library writes HTML by calling each node's `toString`, which a custom element may have replaced. */
function isPlain(node: Node): boolean {
  if (!SERIALISERS.has(serialiserOf(node))) return false;
  for (let child = node.firstChild; child; child = child.nextSibling) if (!isPlain(child)) return false;
  return true;
}

/** A node's HTML, found without running the reader's code. */
export function htmlOf(node: Node): string {
  if (!isPlain(node)) return `<${node.nodeName.toLowerCase()}>…`;
  return node.nodeName === "#document-fragment" ? [...node.childNodes].join("") : `${node}`;
}
