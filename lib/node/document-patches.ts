// Makes happy-dom run in a worker, and behave as a browser's document does. e2e/document.spec.ts compares the two.
import { isBuiltin } from "node:module";
import path from "node:path";
import type { Plugin } from "esbuild";
import type { Patch } from "@/lib/model/library";
import { ROOT } from "./paths";

/** happy-dom uses these for requests, sockets and images, none of which the sandbox has. */
const LEFT_OUT = /^(ws|buffer-image-size)$|\/(Sync)?Fetch\.js$/;

export const withoutNode: Plugin = {
  name: "without-node",
  setup(bundler) {
    bundler.initialOptions.define = {
      ...bundler.initialOptions.define,
      "globalThis.setImmediate": "globalThis.setTimeout",
      "globalThis.clearImmediate": "globalThis.clearTimeout",
      "process.platform": '""',
      "process.arch": '""',
    };
    bundler.onResolve({ filter: /./ }, ({ path: name }) =>
      isBuiltin(name) || LEFT_OUT.test(name) ? { path: "node", namespace: "stand-in" } : null,
    );
    // As CommonJS, so that a name which it lacks is undefined and no error.
    bundler.onLoad({ filter: /./, namespace: "stand-in" }, () => ({
      contents: 'module.exports = { ...require("./node-modules") };',
      resolveDir: path.join(ROOT, "lib/sandbox/document"),
    }));
  },
};

const edit = (file: string, ...edits: [find: string, replacement: string][]): Patch[] =>
  edits.map(([find, replacement]) => ({ file: `happy-dom/lib/${file}.js`, find, replacement }));

export const DOCUMENT_PATCHES: Patch[] = [
  // The sandbox fires `load` itself, after the code's last line.
  ...edit("window/BrowserWindow", ["this.dispatchEvent(loadEvent);", ""]),
  // Showing a node runs no getter that the reader's code can replace.
  ...edit(
    "html-serializer/HTMLSerializer",
    ["if (element.shadowRoot &&", "if (Object.values(this.options).some(Boolean) && element.shadowRoot &&"],
    ["root.content[", "root[PropertySymbol.content]["],
    ["<!--${root.textContent}", "<!--${root[PropertySymbol.data]}"],
    ["root.parentElement", "root[PropertySymbol.parentNode]"],
    ["return root.textContent", "return root[PropertySymbol.data]"],
    ["encodeTextContent(root.textContent)", "encodeTextContent(root[PropertySymbol.data])"],
  ),
  // A dataset can be shown without listing it through its proxy.
  ...edit("dom/DOMStringMap", [
    "return new Proxy(",
    "this[PropertySymbol.element] = element; return new Proxy(",
  ]),
  // A listener's `this` is the object that code sees: the global object, or the proxy of a form or a select.
  ...edit("event/Event", [
    "return this[PropertySymbol.currentTarget];",
    "return this[PropertySymbol.currentTarget]?.[PropertySymbol.proxy] ?? this[PropertySymbol.currentTarget];",
  ]),
  ...edit(
    "event/EventTarget",
    ["result = listener.call(this, event);", "result = listener.call(event.currentTarget, event);"],
    [
      "result = eventListener(event);",
      "result = eventListener.call(event.currentTarget, event); if (result === false) event.preventDefault();",
    ],
  ),
  ...edit(
    "nodes/element/Element",
    ["return this.outerHTML;", "return Object.prototype.toString.call(this);"],
    // Any value but null and undefined is written as text.
    [
      "set textContent(textContent) {",
      'set textContent(textContent) { textContent = `${textContent ?? ""}`;',
    ],
    ["set innerHTML(html) {", 'set innerHTML(html) { html = html === null ? "" : `${html}`;'],
    // The new nodes go in together, which keeps their order, and are parsed as children of their future parent.
    [
      "const childNodes = new HTMLParser(this[PropertySymbol.window]).parse(text)[PropertySymbol.nodeArray];",
      `const owner = this[PropertySymbol.ownerDocument];
      const parent = (/^(beforebegin|afterend)$/.test(position) && this.parentElement) || this;
      const name = parent.localName.includes("-") || parent.localName === "html" ? "div" : parent.localName;
      const holder = owner.createElementNS(parent.namespaceURI, name);
      holder.innerHTML = String(text);
      const fragment = owner.createDocumentFragment();
      fragment.append(...holder.childNodes);
      this.insertAdjacentElement(position, fragment);
      const childNodes = [];`,
    ],
  ),
  ...edit(
    "nodes/html-element/HTMLElement",
    [
      "set innerText(text) {",
      'set innerText(text) { text = text === null ? "" : `${text}`.replaceAll("\\r\\n", "\\n");',
    ],
    [
      "this.appendChild(ownerDocument.createTextNode(texts[i]));",
      "if (texts[i]) this.appendChild(ownerDocument.createTextNode(texts[i]));",
    ],
    ["display === 'block' || display === 'flex'", "/^(block|flex|grid|list-item|table-row)$/.test(display)"],
    [
      "const childElement = childNode;",
      'const childElement = childNode; if (childNode.localName === "br") result += "\\n";',
    ],
  ),
  // Pseudo-classes that the library lacks or has wrong.
  ...edit(
    "query-selector/SelectorItem",
    [
      "element[PropertySymbol.tagName] === 'INPUT' && element.checked",
      "(element.localName === 'option' ? element.selected : element.localName === 'input' && element.checked)",
    ],
    [
      "return !element[PropertySymbol.elementArray].length",
      "return !element.firstElementChild && !element.textContent",
    ],
    [
      "case 'empty':",
      `case 'enabled': return element.disabled === false ? { priorityWeight: 10 } : null;
      case 'required': case 'optional':
        return element.required === (pseudo.name === 'required') ? { priorityWeight: 10 } : null;
      case 'valid': case 'invalid':
        return !element.disabled && element.validity?.valid === (pseudo.name === 'valid') ? { priorityWeight: 10 } : null;
      case 'link': case 'any-link':
        return element.localName === 'a' && element.hasAttribute('href') ? { priorityWeight: 10 } : null;
      case 'empty':`,
    ],
  ),
  // A form that is submitted goes nowhere.
  ...edit(
    "nodes/html-form-element/HTMLFormElement",
    ["if (!browserFrame) {", "if (true) {"],
    ["submitter: submitter || this[PropertySymbol.proxy]", "submitter"],
  ),
  // No image is decoded.
  ...edit("nodes/html-image-element/HTMLImageElement", ["if (dataUrlMatch) {", "if (false) {"]),
  ...edit(
    "nodes/html-select-element/HTMLSelectElement",
    ["option.value === value", "option.value === `${value}`"],
    // Of several selected options the last one stays. The library takes their count for its index.
    [
      "options[i][PropertySymbol.selectedness] = i === selected.length - 1;",
      "options[i][PropertySymbol.selectedness] = options[i] === selected.at(-1);",
    ],
    ["if (i === selected.length - 1) {", "if (options[i] === selected.at(-1)) {"],
  ),
];
