import type { Node } from "happy-dom";
import HTMLSerializer from "happy-dom/lib/html-serializer/HTMLSerializer.js";

const serialiser = new HTMLSerializer();

/** A node's HTML. The serialiser is patched to read no property that the reader's code can replace. */
export const htmlOf = (node: Node): string => serialiser.serializeToString(node);
