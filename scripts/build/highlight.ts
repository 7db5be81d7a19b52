import { type BundledLanguage, codeToTokensBase, type ThemeRegistration } from "shiki";
import type { Token } from "@/lib/model/lesson";
import { cache } from "@/lib/node/cache";

/** Scopes by the class that colours them. The colours themselves are CSS variables, so one markup serves both themes. */
const STYLES: [style: string | undefined, scopes: string[]][] = [
  [undefined, ["keyword.operator", "meta.template.expression", "storage.type.function.arrow"]],
  ["comment", ["comment"]],
  ["string", ["string", "punctuation.definition.template-expression"]],
  ["number", ["constant.numeric"]],
  ["function", ["entity.name.function", "support.function"]],
  [
    "type",
    ["entity.name.type", "entity.other.inherited-class", "support.class", "new.expr entity.name.function"],
  ],
  [
    "keyword",
    [
      "keyword",
      "storage",
      "constant.language",
      "variable.language",
      "keyword.operator.new",
      "keyword.operator.expression",
      "support.type.primitive",
      "support.type.builtin",
    ],
  ],
];

const standInColour = (index: number): string => `#00000${index}`;

const THEME: ThemeRegistration = {
  name: "classes",
  fg: standInColour(0),
  bg: "#ffffff",
  settings: STYLES.map(([, scope], index) => ({ scope, settings: { foreground: standInColour(index) } })),
};

async function tokenise(code: string, lang: BundledLanguage): Promise<Token[][]> {
  const lines = await codeToTokensBase(code.trimEnd(), { lang, theme: THEME, tokenizeTimeLimit: 0 });
  return lines.map((line) =>
    line.map(({ content, color }): Token => {
      const style = STYLES.find((_, index) => standInColour(index) === color)?.[0];
      return style ? [content, style] : [content];
    }),
  );
}

export const highlight = (code: string, lang: BundledLanguage): Promise<Token[][]> =>
  cache.get(["highlight", code, lang], () => tokenise(code, lang));
