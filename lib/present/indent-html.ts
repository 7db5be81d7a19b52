import type { Span } from "@/lib/model/text";

interface Element extends Span {
  name: string;
  /** Between its tags. */
  inner: Span;
  children: Element[];
  hasText: boolean;
}

const TOKEN = /<!--[^]*?-->|<(\/?)([a-z][^\s/<>]*)(?:\s(?:"[^"]*"|[^"<>])*)?\/?>|[^<]+|</gi;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
const KEEPS_SPACE = /^(pre|textarea|script|style)$/i;
const DEEPEST = 30;

/** Gives nothing unless the tags pair up. */
function parse(html: string): Element | undefined {
  const whole = { start: 0, end: html.length };
  const open: Element[] = [{ ...whole, name: "", inner: whole, children: [], hasText: false }];
  for (const { 0: token, 1: slash, 2: name = "", index: start } of html.matchAll(TOKEN)) {
    const parent = open[open.length - 1];
    const end = start + token.length;
    if (slash) {
      if (name !== parent.name) return undefined;
      parent.inner.end = start;
      parent.end = end;
      open.pop();
    } else if (name || token.startsWith("<!--")) {
      const element = { name, start, end, inner: { start: end, end }, children: [], hasText: false };
      parent.children.push(element);
      if (name && !VOID.test(name) && !token.endsWith("/>")) open.push(element);
    } else if (/[^ \t\r\n]/.test(token)) parent.hasText = true;
  }
  return open.length === 1 ? open[0] : undefined;
}

/** Changes only the white space in elements that hold nothing but elements. One with any text stays as it is. */
export function indentHtml(html: string): string {
  function linesOf({ name, start, end, inner, children, hasText }: Element, depth: number): string[] {
    const line = (from: number, to: number): string => "  ".repeat(depth) + html.slice(from, to);
    if (hasText || children.length === 0 || KEEPS_SPACE.test(name) || depth === DEEPEST)
      return [line(start, end)];
    const inside = children.flatMap((child) => linesOf(child, depth + 1));
    return [line(start, inner.start), ...inside, line(inner.end, end)];
  }

  const root = parse(html);
  return !root || root.hasText ? html : root.children.flatMap((child) => linesOf(child, 0)).join("\n");
}
