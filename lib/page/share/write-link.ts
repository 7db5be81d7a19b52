import lz from "lz-string";
import type { Settings } from "@/lib/model/source";
import type { Shared } from "./model";
import { writeQuery } from "./playground-query";
import { encodeV1 } from "./v1";

/** Some chat apps and mail clients cut a link that is longer. */
export const SAFE_LINK_LENGTH = 2_000;

export const shareFragment = (shared: Shared): string => `#v1/${encodeV1(shared)}`;

export const typeScriptPlaygroundLink = (code: string, settings: Settings = {}): string =>
  `https://www.typescriptlang.org/play/?${writeQuery(settings)}#code/${lz.compressToEncodedURIComponent(code)}`;

export function embedSnippet(embedUrl: string): string {
  const source = embedUrl.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  return `<iframe src="${source}" title="A method chain in Chainlens" width="100%" height="600" style="border: 0" allow="clipboard-write" loading="lazy"></iframe>`;
}
