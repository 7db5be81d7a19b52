// How the page's objects are shown, in the console and in the inspector. Their own fields are the library's workings.
import * as dom from "happy-dom";
import {
  attributes,
  attributeName,
  element,
  items,
  name,
  ownerElement,
  query,
  value,
} from "happy-dom/lib/PropertySymbol.js";
import DOMTokenList from "happy-dom/lib/dom/DOMTokenList.js";
import DOMStringMap from "happy-dom/lib/dom/DOMStringMap.js";
import NamedNodeMap from "happy-dom/lib/nodes/element/NamedNodeMap.js";
import NodeList from "happy-dom/lib/nodes/node/NodeList.js";
import type { inspect as nodeInspect } from "node-inspect-extracted";
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";
import type { LensView } from "@/lib/sandbox/values/lenses";
import { htmlOf } from "./markup";

const quote = (text: string): string => JSON.stringify(text);
const attributeText = (attribute: dom.Attr): string => `${attribute[name]}=${quote(attribute[value] ?? "")}`;
const attributesOf = (owner: dom.Element): dom.Attr[] => [...owner[attributes][items].values()];
const valueOf = (owner: dom.Element, wanted: string): string =>
  attributesOf(owner).find((attribute) => attribute[name] === wanted)?.[value] ?? "";

const listView = (title: string, texts: string[]): LensView => ({
  text: `${title}(${texts.length}) [${texts.length > 0 ? ` ${texts.join(", ")} ` : ""}]`,
  count: texts.length,
});

function datasetView(dataset: DOMStringMap): LensView {
  const fields = attributesOf(Reflect.get(dataset, element)).flatMap((attribute) => {
    const key = /^data-(.*)/.exec(attribute[name] ?? "")?.[1];
    const camelCase = key?.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
    return camelCase ? `${camelCase}: ${quote(attribute[value] ?? "")}` : [];
  });
  return { text: `DOMStringMap {${fields.length > 0 ? ` ${fields.join(", ")} ` : ""}}` };
}

function tokensView(list: DOMTokenList): LensView {
  const text = valueOf(Reflect.get(list, ownerElement), Reflect.get(list, attributeName));
  return listView("DOMTokenList", [...new Set(text.match(/\S+/g))].map(quote));
}

/** A narrower class comes after the class that it extends. */
const VIEWS: [{ prototype: object }, (object: never) => LensView][] = [
  [dom.Node, (node: dom.Node) => ({ text: htmlOf(node) })],
  [dom.Attr, (attribute: dom.Attr) => ({ text: attributeText(attribute) })],
  [NodeList, (list: NodeList<dom.Node>) => listView("NodeList", list[items].map(htmlOf))],
  [
    dom.HTMLCollection,
    (list: dom.HTMLCollection<dom.Element>) => listView("HTMLCollection", list[query]().map(htmlOf)),
  ],
  [
    NamedNodeMap,
    (map: NamedNodeMap) => listView("NamedNodeMap", [...map[items].values()].map(attributeText)),
  ],
  [DOMTokenList, tokensView],
  [DOMStringMap, datasetView],
  [
    dom.CSSStyleDeclaration,
    ({ cssText }: dom.CSSStyleDeclaration) => ({
      text: `CSSStyleDeclaration {${cssText && ` ${cssText} `}}`,
    }),
  ],
  [dom.Location, ({ href }: dom.Location) => ({ text: `Location { href: ${quote(href)} }` })],
];

const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** The fields that say what happened. An event has those of its kind. */
const EVENT_FIELDS = ["type", "key", "detail", "target"];

function printEvent(this: dom.Event, _: number, options: object, inspect: typeof nodeInspect): string {
  const fields = EVENT_FIELDS.filter((key) => key in this).map((key) => [key, Reflect.get(this, key)]);
  return `${this.constructor.name} ${inspect(Object.fromEntries(fields), options)}`;
}

export const createLenses: CreateLenses = ({ inherits, proxyParts }) => {
  for (const [{ prototype }, view] of VIEWS)
    Object.defineProperty(prototype, INSPECT, {
      value(this: object) {
        return view((proxyParts(this)?.[0] ?? this) as never).text;
      },
    });
  Object.defineProperty(dom.Event.prototype, INSPECT, { value: printEvent });
  return VIEWS.map(([{ prototype }, view]) => ({ matches: (object) => inherits(object, prototype), view }));
};
