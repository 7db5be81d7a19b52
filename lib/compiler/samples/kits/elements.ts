// A tree of elements that grows until selectors match it, and its HTML.
import { indent } from "@/lib/compiler/samples/code/layout";
import { FAILING_PLACE, sampleString } from "@/lib/compiler/samples/code/sample-primitives";
import { Shape } from "@/lib/compiler/samples/code/shape";

const BRACKETS = String.raw`\[[^\]]*\]|\((?:[^()]|\([^()]*\))*\)`;
const TOKENS = new RegExp(String.raw`[>+~,]|(?:${BRACKETS}|[^\s>+~,[(])+`, "g");
const PARTS = new RegExp(
  String.raw`([#.]|::?)?([\w-]+)(${BRACKETS.split("|").slice(1).join("|")})?|\[\s*([\w-]+)\s*(?:(\W?)=\s*["']?([^\]"']*))?[^\]]*\]`,
  "g",
);

const PARENTS = new Map(
  Object.entries({
    li: "ul",
    option: "select",
    td: "tr",
    th: "tr",
    tr: "tbody",
    tbody: "table",
    thead: "table",
    tfoot: "table",
    circle: "svg",
    rect: "svg",
    path: "svg",
    g: "svg",
  }),
);
const CHILDREN = new Map(
  Object.entries({
    ul: "li",
    ol: "li",
    select: "option",
    table: "tr",
    tbody: "tr",
    thead: "tr",
    tr: "td",
    p: "span",
    svg: "g",
  }),
);
const ALSO_HOLDS = /^(ol li|(thead|tfoot) tr|g \w+)$/;
const VOID = /^(input|img|br|hr|meta|link)$/;

const escaped = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

export class Element {
  tag = "";
  text?: string;
  isMany = false;
  readonly children: Element[] = [];
  /** An attribute with no value here gets a sample. */
  readonly attributes = new Map<string, string | undefined>();
  /** What only some copies have, so that a filter has work to do. */
  readonly sometimes = new Map<string, string | undefined>();

  /** `key` is the simple selector that it was made for. */
  constructor(
    readonly key = "",
    public parent?: Element,
  ) {
    parent?.children.push(this);
  }

  get root(): Element {
    return this.parent?.root ?? this;
  }

  get inside(): Element[] {
    return this.children.flatMap((child) => [child, ...child.inside]);
  }

  /** A selector that finds it. */
  get path(): string {
    const own = this.key || this.tag || "*";
    return this.attributes.has("id") || !this.parent?.parent ? own : `${this.parent.path} ${own}`;
  }

  /** Makes it match a simple selector, such as `a.next[href]`. */
  match(selector: string, into = this.attributes): this {
    for (const [, sign, name, argument = "", attribute, operator, value] of selector.matchAll(PARTS)) {
      const inner = argument.slice(1, -1).replace(/^["']|["']$/g, "");
      if (attribute)
        into.set(
          attribute,
          operator === "!"
            ? undefined
            : (value ?? (/^(checked|disabled|required|selected)$/.test(attribute) ? "" : undefined)),
        );
      else if (!sign) this.tag ||= name.toLowerCase();
      else if (sign === "#") into.set("id", name);
      else if (sign === ".")
        into.set("class", [...new Set([...(into.get("class")?.split(" ") ?? []), name])].join(" "));
      else if (name === "contains") this.text = inner;
      else if (name === "has") this.find(inner);
      else if (name === "not") this.match(inner, this.sometimes);
      else if (/^(checkbox|radio|text|password|submit|input)$/.test(name)) {
        this.tag ||= "input";
        if (name !== "input") this.attributes.set("type", name);
      } else if (/^(checked|selected|disabled|required)$/.test(name)) {
        this.tag ||= name === "selected" ? "option" : "input";
        if (name === "checked" && this.tag === "input" && !this.attributes.has("type"))
          this.attributes.set("type", "checkbox");
        this.sometimes.set(name, "");
      } else if (/^(nth-|eq|gt|lt|odd|even|last)/.test(name)) this.isMany = true;
    }
    return this;
  }

  /** The element inside this one that a selector finds, which is added if need be. For a list, that of the first selector. */
  find(selector: string, isMany = false): Element {
    const ends: Element[] = [this];
    let combinator = "";
    for (const token of selector.match(TOKENS) ?? []) {
      if (token === ",") ends.push(this);
      else if (/^[>+~]$/.test(token)) combinator = token;
      else {
        const last = ends.pop()!;
        const holder = /[+~]/.test(combinator) ? (last.parent ?? last) : last;
        const key = token.replace(/:[^\]]*$/, "");
        const known = /^(body|html)$/.test(key)
          ? this.root
          : (combinator ? holder.children : holder.inside).find((one) => one.key === key && one !== last);
        ends.push((known ?? new Element(key, holder)).match(token));
        combinator = "";
      }
    }
    for (const end of ends) end.isMany ||= isMany && end !== this;
    return ends[0];
  }

  /** The element around this one that a simple selector finds, which is added if need be. */
  closest(selector: string): Element {
    const key = selector.match(TOKENS)?.at(-1) ?? "";
    const { parent } = this;
    if (!parent) return this;
    for (let one = parent; one.parent; one = one.parent) if (one.key === key || !key) return one;
    const wrapper = new Element(key).match(key);
    parent.children.splice(parent.children.indexOf(this), 1, wrapper);
    wrapper.children.push(this);
    [wrapper.parent, wrapper.isMany, this.parent, this.isMany] = [parent, this.isMany, wrapper, false];
    return wrapper;
  }

  /** The HTML of what is inside it. Only the outermost of nested lists is repeated. */
  innerHtml(tag = "", place?: number): string {
    return this.children
      .map((child) => {
        const needsParent = PARENTS.get(child.children[0]?.tag);
        const own =
          child.tag || CHILDREN.get(tag) || needsParent || (child.attributes.has("value") ? "input" : "div");
        const repeats =
          child.isMany &&
          place === undefined &&
          ![child, ...child.inside].some((one) => one.attributes.has("id"));
        let html = (repeats ? [0, 1, 2] : [place]).map((at) => child.#html(own, at)).join("\n");
        // A parser drops or moves these tags when they stand in the wrong parent.
        for (
          let inner = own;
          PARENTS.has(inner) && PARENTS.get(inner) !== tag && !ALSO_HOLDS.test(`${tag} ${inner}`);
        ) {
          inner = PARENTS.get(inner)!;
          html = `<${inner}>\n${indent(html)}\n</${inner}>`;
        }
        return html;
      })
      .join("\n");
  }

  #html(tag: string, place: number | undefined): string {
    const sample = (name: string): string => sampleString(new Shape(name), place ?? 0);
    const attributes = new Map(this.attributes);
    if (place !== FAILING_PLACE)
      for (const [name, value] of this.sometimes)
        attributes.set(
          name,
          name === "class" && attributes.has(name) ? `${attributes.get(name)} ${value}` : value,
        );
    if (tag === "select" && this.children.length === 0) this.find("option", true);
    if (tag === "select" || tag === "textarea") attributes.delete("value");
    const written = [...attributes].map(([name, value]) => {
      const isNumeric = /(id|price|count|amount|index|qty|quantity|age)$/i.test(
        name === "value" ? this.key : name,
      );
      const text = value ?? (isNumeric ? String([2, 1, 4][place ?? 0]) : sample(name));
      return text ? ` ${name}="${escaped(text)}"` : ` ${name}`;
    });
    const open = `<${tag}${written.join("")}>`;
    if (VOID.test(tag)) return open;
    if (this.children.length > 0) return `${open}\n${indent(this.innerHtml(tag, place))}\n</${tag}>`;
    const holdsText = !/^(ul|ol|table|tbody|thead|svg|g|circle|rect|path|canvas)$/.test(tag);
    const text = escaped((place !== FAILING_PLACE && this.text) || sample("name"));
    return `${open}${tag === "tr" ? `<td>${text}</td>` : holdsText ? text : ""}</${tag}>`;
  }
}
