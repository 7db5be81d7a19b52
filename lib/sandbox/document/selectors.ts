// happy-dom's own search starts at the element that is asked, so it misses a selector that names an ancestor.
// It also repeats siblings, and keeps stale answers. Here each candidate is matched on its own, with no cache.
import { Document, DocumentFragment, Element, type Node } from "happy-dom";
import { elementArray, illegalConstructor, proxy, window as windowOf } from "happy-dom/lib/PropertySymbol.js";
import NodeList from "happy-dom/lib/nodes/node/NodeList.js";
import QuerySelector from "happy-dom/lib/query-selector/QuerySelector.js";
import SelectorParser from "happy-dom/lib/query-selector/SelectorParser.js";

/** jQuery tries its own pseudo-classes, such as `:selected`, only after the browser has refused them. */
const CSS_PSEUDO_CLASS = new RegExp(
  `^(${`(first|last|only|nth|nth-last)-(child|of-type) not is where has root scope empty host lang dir defined state
    link any-link visited target hover active focus focus-(visible|within) checked default indeterminate enabled
    disabled required optional (user-)?(in)?valid (in|out-of)-range read-(only|write) placeholder-shown autofill
    open modal popover-open fullscreen before after first-(line|letter)`.replace(/\s+/g, "|")})$`,
  "i",
);
const ESCAPED_OR_QUOTED = /\\.|"(?:\\.|[^"])*"|'(?:\\.|[^'])*'/g;
/** Nothing, a combinator with a side missing, a name that starts with a digit, or jQuery's `!=`. */
const MALFORMED = /^\s*([>+~,]|$)|[>+~,.#]\s*$|^[.#]?\d|!=/;

function matcherFor(scope: Node, text: unknown): (element: Element) => boolean {
  const selector = `${text}`;
  const bare = selector.replace(ESCAPED_OR_QUOTED, "_");
  const pseudoClasses = bare.replace(/\[.*?]/g, "").match(/(?<=(?<!:):)[\w-]+/g) ?? [];
  if (MALFORMED.test(bare) || pseudoClasses.some((name) => !CSS_PSEUDO_CLASS.test(name)))
    throw new DOMException(`'${selector}' is not a valid selector.`, "SyntaxError");
  const context = {
    window: scope[windowOf],
    scope: (scope instanceof Document ? scope.documentElement : scope) as Element,
    globalMatchFunction: QuerySelector["globalMatchFunction"],
  };
  const groups = new SelectorParser(context).getSelectorGroups(selector).map((group) => group.toReversed());
  const cachedItem = { result: null };
  return (element) =>
    groups.some((selectorItems) =>
      QuerySelector["matchSelector"]({ scope: context.scope, element, selectorItems, cachedItem }),
    );
}

function search(scope: Node, selector: unknown, most: number): Element[] {
  const matches = matcherFor(scope, selector);
  const found: Element[] = [];
  function visit(parent: Node): void {
    for (const child of parent[elementArray]) {
      if (found.length === most) return;
      if (matches(child)) found.push(child);
      visit(child);
    }
  }
  visit(scope);
  return found;
}

/** A form or a select is a proxy, whose methods are called on the object behind it. */
const asSeen = (element: Element): Element => Reflect.get(element, proxy) ?? element;

export function mendSelectors(): void {
  for (const { prototype } of [Document, DocumentFragment, Element])
    Object.assign(prototype, {
      querySelector(this: Element, selector: unknown): Element | null {
        return search(asSeen(this), selector, 1)[0] ?? null;
      },
      querySelectorAll(this: Element, selector: unknown): NodeList<Element> {
        return new NodeList(illegalConstructor, search(asSeen(this), selector, Infinity));
      },
    });
  Object.assign(Element.prototype, {
    matches(this: Element, selector: unknown): boolean {
      return matcherFor(asSeen(this), selector)(asSeen(this));
    },
    closest(this: Element, selector: unknown): Element | null {
      const matches = matcherFor(asSeen(this), selector);
      let element: Element | null = asSeen(this);
      while (element && !matches(element)) element = element.parentElement;
      return element;
    },
  });
}
