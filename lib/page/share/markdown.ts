import { lineTypes } from "@/lib/present/line-types";
import type { Chain } from "@/lib/model/chain";
import type { Language } from "@/lib/model/source";
import { fenced } from "@/lib/model/text";

/** A fenced block with each link's type as a comment, and a link back. */
export function toMarkdown(
  source: string,
  chains: readonly Chain[],
  link: string,
  language: Language = "ts",
): string {
  const types = lineTypes(source, chains);
  const lines = source
    .trimEnd()
    .split("\n")
    .map((text, index) => {
      const type = types.get(index + 1)?.typed.type;
      return type ? `${text} // ${type}` : text;
    });
  return `${fenced(lines.join("\n"), language)}\n\n[Open in Chainlens](${link})\n`;
}
