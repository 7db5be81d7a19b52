import ts from "typescript";
import { linkAnchor } from "@/lib/compiler/chains/positions";
import { linkName, type LinkSyntax, unwrap } from "@/lib/compiler/chains/syntax";
import { typeText } from "@/lib/compiler/chains/type-text";
import { abbreviate, type Span } from "@/lib/model/text";
import type { CheckedFile } from "./memo";
import { placeText } from "./references";

const LONGEST_QUOTE = 40;
const MOST_NAMES = 3;

export const quote = (code: string): string =>
  `\`${abbreviate(code.replace(/\s+/g, " ").replaceAll("`", "'"), LONGEST_QUOTE)}\``;

export const quoteLink = (link: LinkSyntax): string =>
  quote(linkName(link).replace(/^[([](?=[)\]]$)/, "$&…"));

export const quoteType = ({ checker }: CheckedFile, type: ts.Type): string => quote(typeText(checker, type));

export function quotePlace(expression: ts.Expression): string | undefined {
  const text = placeText(unwrap(expression));
  return text && quote(text);
}

export function quoteNames(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMES).map(quote);
  if (names.length > MOST_NAMES) shown.push(`${names.length - MOST_NAMES} more`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown[0];
}

/** What a warning about a link underlines: its name, or its opening bracket. */
export function nameSpan(link: LinkSyntax, file: ts.SourceFile): Span {
  const start = linkAnchor(link, file);
  return {
    start,
    end: link.access && ts.isPropertyAccessExpression(link.access) ? link.access.name.end : start + 1,
  };
}
