// HTML that the selectors of jQuery, d3 and the DOM match, and the events that reach their handlers.
import ts from "typescript";
import { unwrap } from "@/lib/compiler/chains/syntax";
import { descendants, hasOwnThis, isInside } from "@/lib/compiler/flow/tree";
import type { Survey } from "@/lib/compiler/project/survey";
import { block, indent } from "@/lib/compiler/samples/code/layout";
import { Element } from "./elements";
import { calledName, type Kit, type KitRequest, nextCall, receiverOf, stringOf } from "./kit";

const BUILDS_HTML =
  /\b(body|documentElement)\b["'`)!]*\s*\??\.\s*(innerHTML|append|prepend|html|insert|replaceChildren)|(append|prepend)To\(\s*(["'`]body|document\.body)|document\.write|select\(["'`]body["'`]/;
const EVENT_METHODS = /^(click|dblclick|change|submit|input|focus|blur|key(up|down|press)|mouse\w+)$/;
const PREFIXES = new Map(
  Object.entries({ getElementById: "#", getElementsByClassName: ".", getElementsByTagName: "" }),
);

/** Follows a file's expressions, and adds the elements that each needs. */
class Selections {
  readonly body = new Element();
  readonly #found = new Map<ts.Node, Element | undefined>();
  readonly #declared = new Map<string, ts.Node | undefined>();
  readonly calls: ts.CallExpression[];

  constructor(file: ts.SourceFile) {
    const nodes = descendants(file);
    for (const node of nodes)
      if (ts.isVariableDeclaration(node)) this.#declared.set(node.name.getText(), node.initializer);
      else if (ts.isFunctionDeclaration(node) && node.name) this.#declared.set(node.name.text, node);
    this.calls = nodes.filter(ts.isCallExpression);
    for (const node of nodes)
      if (ts.isCallExpression(node) || ts.isPropertyAccessExpression(node)) this.of(node);
  }

  of(written: ts.Node | undefined): Element | undefined {
    if (!written) return undefined;
    const node = ts.isExpression(written) ? unwrap(written) : written;
    // Set first, so that a variable which refers to itself ends.
    if (!this.#found.has(node)) this.#found.set(node, undefined).set(node, this.#read(node));
    return this.#found.get(node);
  }

  selects = (chain: ts.Node): boolean => descendants(chain).some((node) => this.#found.get(node)?.parent);

  definitionOf = (node: ts.Node): ts.Node => (ts.isIdentifier(node) && this.#declared.get(node.text)) || node;

  /** The element that a call's callback gets: for a delegated event, that of the selector. */
  subjectOf(call: ts.Node | undefined): Element | undefined {
    if (!call || !ts.isCallExpression(call)) return undefined;
    const delegated = calledName(call) === "on" && stringOf(call.arguments[1]);
    const receiver = this.of(receiverOf(call));
    return delegated ? receiver?.find(delegated, true) : receiver;
  }

  #read(node: ts.Node): Element | undefined {
    if (ts.isCallExpression(node)) return this.#call(node);
    if (node.kind === ts.SyntaxKind.ThisKeyword)
      return this.subjectOf(ts.findAncestor(node, hasOwnThis)?.parent);
    if (ts.isArrayLiteralExpression(node)) return this.of(node.elements.find(ts.isSpreadElement)?.expression);
    if (ts.isElementAccessExpression(node)) return this.of(node.expression);
    if (ts.isIdentifier(node)) {
      if (node.text === "document") return this.body;
      const owner = ts.findAncestor(
        node,
        (one) => ts.isFunctionLike(one) && one.parameters.some(({ name }) => name.getText() === node.text),
      );
      return owner ? this.subjectOf(owner.parent) : this.of(this.#declared.get(node.text));
    }
    if (!ts.isPropertyAccessExpression(node)) return undefined;
    const [element, name] = [this.of(node.expression), node.name.text];
    if (!element?.parent) return name === "body" ? element : undefined;
    const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
    if (node.expression.getText().endsWith(".dataset"))
      element.match(`[data-${name.replace(/[A-Z]/g, "-$&").toLowerCase()}]`);
    else if (/^(value|href|src)$/.test(name) && !element.attributes.has(name))
      element.match(`${name === "href" ? "a" : ""}[${name}]`);
    else if (name === "checked") element.match(":checked");
    else if (name === "children" && !isCalled) return element.find("*", true);
    return /^(target|currentTarget|dataset|classList)$/.test(name) ? element : undefined;
  }

  #call(call: ts.CallExpression): Element | undefined {
    const name = calledName(call);
    const [first, second] = call.arguments;
    const text = first && stringOf(this.definitionOf(first));
    const receiver = receiverOf(call);
    if (!receiver && /^(\$|jQuery)$/.test(name))
      return text === undefined
        ? this.of(first)
        : text.includes("<")
          ? undefined
          : (second ? this.of(second) : this.body)?.find(text, true);
    if (name === "from" && receiver?.getText() === "Array") return this.of(first);
    const isD3 = /^select(All)?$/.test(name) && (!receiver || receiver.getText() === "d3");
    if (isD3 && !text) return this.of(first);
    const element = isD3 ? this.body : this.of(receiver);
    if (!element) return undefined;
    const next = nextCall(call);
    // d3 makes the elements of a selection that is given data.
    if (name === "selectAll" && next && calledName(next) === "data") return undefined;
    if (text && PREFIXES.has(name))
      return element.find(PREFIXES.get(name) + text.trim().replace(/\s+/g, "."), true);
    if (text && /^(find|select(All)?|querySelector(All)?)$/.test(name))
      return element.find(text, name === "find" || name.endsWith("All"));
    if (name === "on") this.subjectOf(call);
    if (!element.parent || /^(append|insert|clone|cloneNode)$/.test(name)) return undefined;
    if (name === "children")
      return !text && element.children.length > 0
        ? element.children[0]
        : element.find(`> ${text ?? "*"}`, true);
    if (/^(closest|parents?)$/.test(name)) return element.closest(text ?? "");
    if (/^(siblings|next|prev)(All)?$/.test(name)) {
      if (!text && !element.attributes.has("id")) return Object.assign(element, { isMany: true });
      const sibling = element.find(`+ ${text ?? "*"}`);
      const { children } = element.parent;
      if (name.startsWith("prev"))
        children.splice(children.indexOf(element), 0, ...children.splice(children.indexOf(sibling), 1));
      return sibling;
    }
    if (text && /^(filter|not|is|matches)$/.test(name)) element.match(text, element.sometimes);
    else if (text && /^(hasClass|contains)$/.test(name)) element.match(`.${text}`, element.sometimes);
    else if (text && name === "has") element.find(text);
    else {
      const read =
        name === "val"
          ? "value"
          : text && !second && { attr: text, getAttribute: text, data: `data-${text}` }[name];
      if (typeof read === "string" && !element.attributes.has(read)) element.attributes.set(read, undefined);
    }
    return element;
  }
}

const selectionsIn = ({ needsDocument }: Survey, file: ts.SourceFile): Selections | undefined =>
  needsDocument && !BUILDS_HTML.test(file.text) ? new Selections(file) : undefined;

/** Gives a test of whether a chain selects from a document that the code leaves empty. */
export function lacksHtml(survey: Survey): (chain: ts.Node) => boolean {
  return selectionsIn(survey, survey.file)?.selects ?? (() => false);
}

function eventsFor(selections: Selections, chains: readonly ts.Node[]): string[] {
  const events = selections.calls.flatMap((call) => {
    const name = calledName(call);
    const type = /^(on|one|addEventListener)$/.test(name)
      ? stringOf(call.arguments[0])?.split(/[ .]/)[0]
      : EVENT_METHODS.exec(name)?.[0];
    const holdsChain = call.arguments.some((one) =>
      chains.some((chain) => isInside(chain, selections.definitionOf(one))),
    );
    const element = type && holdsChain && selections.subjectOf(call);
    return element && element.parent
      ? `document.querySelector(${JSON.stringify(element.path)})?.dispatchEvent(new Event(${JSON.stringify(type)}, { bubbles: true }));`
      : [];
  });
  return [...new Set(events)];
}

export function htmlKit({ survey, checked: { file }, chains }: KitRequest): Kit | undefined {
  const selections = selectionsIn(survey, file);
  if (!selections || selections.body.children.length === 0) return undefined;
  const events = eventsFor(selections, chains);
  // Handlers that are added once the page is ready have to be there first.
  const ready = /(\$|jQuery)(?=\((function|\(.*\) *=>|document\)\s*\.ready))/.exec(file.text)?.[0];
  const later = ready
    ? `${ready}(`
    : /["'](DOMContentLoaded|load)["']/.test(file.text) && 'window.addEventListener("load", ';
  const html = selections.body.innerHtml().replace(/[\\`]|\$(?=\{)/g, "\\$&");
  return {
    data: [`document.body.innerHTML = \`\n${indent(html)}\n\`;`],
    calls: later && events.length > 0 ? [`${block(`${later}() =>`, events)});`] : events,
  };
}
