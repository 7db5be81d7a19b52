import type { Options } from "./options";

export const LANGUAGES = { ts: "TypeScript", tsx: "TSX", js: "JavaScript" } as const;

export type Language = keyof typeof LANGUAGES;

/** How a text is to be read. With nothing set it is strict TypeScript. */
export interface Settings {
  language?: Language;
  options?: Options;
  /** The versions of the packages that a link's sender had loaded, by name. */
  packages?: Record<string, string>;
  /** Options that came with a link and are not honoured, to be named in a notice. Never saved. */
  ignored?: string[];
}

/**
 * A text to ask about. A bare string is a lesson's, and always strict TypeScript. With settings it is the
 * playground's, where its own option comments count and JSX is recognised.
 */
export type Source = string | (Settings & { text: string });

export const textOf = (source: Source): string => (typeof source === "string" ? source : source.text);

/** For a file's extension without its dot, or a Playground link's `filetype`. */
export function languageOfExtension(extension: string): Language | undefined {
  if (/^([cm]?js|jsx)$/i.test(extension)) return "js";
  if (/^tsx$/i.test(extension)) return "tsx";
  return /^(d\.)?[cm]?ts$/i.test(extension) ? "ts" : undefined;
}
