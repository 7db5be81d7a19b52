export interface PasteDamage {
  message: string;
  cleaned: string;
}

const FENCED_BLOCK =
  /^[ \t]*(`{3,}|~{3,})[ \t]*[\w+-]*(?:[ \t][^`\n]*)?\n([^]*?)(?:^[ \t]*\1[ \t]*$|(?![^]))/gm;
const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u2060\ufeff]/g;

/** Strings and comments are matched first, because inside them these characters are the author's own. */
const TOKENS = new RegExp(
  [
    /(?<own>\/\/.*|\/\*[^]*?(?:\*\/|(?![^]))|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`?)/,
    /[“”„](?<double>[^“”"\n]*)[“”"]/,
    // An apostrophe between two letters does not close the string.
    /[‘’](?<single>(?:[^‘’'\n]|(?<=\p{L})’(?=\p{L}))*)[‘’']/u,
    ODD_SPACE,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);

/**
 * What a web page or a word processor did to code on its way here. Fences and curly quotes are only
 * named in code that has errors, since a template or a regular expression may hold them on purpose.
 */
export function findPasteDamage(source: string, hasErrors: boolean): PasteDamage | undefined {
  if (!/```|~~~|[“”„‘’]/.test(source) && source.search(ODD_SPACE) < 0) return undefined;
  const causes = new Set<string>();

  let cleaned = source;
  if (hasErrors) {
    cleaned = source.replace(FENCED_BLOCK, (_, _fence, code: string) => {
      causes.add("a Markdown fence");
      return code.replace(/\n$/, "");
    });
  }
  cleaned = cleaned.replace(TOKENS, (token, own?: string, double?: string, single?: string) => {
    if (own !== undefined) return token;
    if (double === undefined && single === undefined) {
      const isInvisible = /[\u200b\u2060\ufeff]/.test(token);
      causes.add(isInvisible ? "zero-width spaces" : "no-break spaces");
      return isInvisible ? "" : " ";
    }
    if (!hasErrors) return token;
    causes.add("curly quotes");
    return double === undefined ? `'${single}'` : `"${double}"`;
  });

  if (causes.size === 0) return undefined;
  const list = new Intl.ListFormat("en-GB").format(causes);
  return { message: `This code has ${list}, as code pasted from a web page often does.`, cleaned };
}
