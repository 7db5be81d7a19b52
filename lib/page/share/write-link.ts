import lz from "lz-string";
import type { Shared } from "./model";
import { encodeV1 } from "./v1";

/** Some chat apps and mail clients cut a link that is longer. */
export const SAFE_LINK_LENGTH = 2_000;

export const shareFragment = (shared: Shared): string => `#v1/${encodeV1(shared)}`;

/** `target=99` is ESNext, and `jsx=0` lets `<T>(x: T) => x` parse. */
export const typeScriptPlaygroundLink = (code: string): string =>
  `https://www.typescriptlang.org/play/?target=99&jsx=0#code/${lz.compressToEncodedURIComponent(code)}`;

export function embedSnippet(embedUrl: string): string {
  const source = embedUrl.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  return `<iframe src="${source}" title="A method chain in Chainlens" width="100%" height="600" style="border: 0" loading="lazy"></iframe>`;
}
