import type { Installation } from "@/lib/model/packages";
import { textOf } from "./resolve-module";

const DECLARATION = /\.d\.[cm]?ts$/;
const NODE_TYPES = "/node_modules/@types/node/";
const USES_NODE =
  /<reference types="node"|(from |require\(|import\()["'](node:\w+|events|stream|https?|fs|net|tls|buffer|util|url|crypto)["']/;
const USES_WEB =
  /<reference lib="dom|[:<|(,] ?(HTML\w*Element|Element|Document|RequestInit|Response|Headers|Blob|FormData|ReadableStream|AbortSignal)\b/;
const COMMENT = /\/\*[^]*?\*\//g;

const declarationsIn = (files: ReadonlyMap<string, Uint8Array>): [string, string][] =>
  [...files].filter(([path]) => DECLARATION.test(path)).map(([path, bytes]) => [path, textOf(bytes)]);

const anyUses = (texts: [string, string][], pattern: RegExp): boolean =>
  texts.some(([, text]) => pattern.test(text) && pattern.test(text.replace(COMMENT, "")));

export const hasDeclarations = (files: ReadonlyMap<string, Uint8Array> | undefined): boolean =>
  [...(files?.keys() ?? [])].some((path) => DECLARATION.test(path));

export const needsNodeTypes = (files: ReadonlyMap<string, Uint8Array>): boolean =>
  anyUses(declarationsIn(files), USES_NODE);

/** What the compiler needs of the packages. */
export function typesOf(
  files: ReadonlyMap<string, Uint8Array>,
): Pick<Installation, "files" | "roots" | "needsWebTypes"> {
  const declarations = declarationsIn(files);
  const manifests = [...files]
    .filter(([path]) => path.endsWith("/package.json"))
    .map(([path, bytes]) => [path, textOf(bytes)]);
  // The site has its own files of the standard library.
  const withoutLibs = declarations.map(([path, text]) => [
    path,
    text.replace(/^\/\/\/ <reference lib.*$/gm, ""),
  ]);
  return {
    files: Object.fromEntries([...withoutLibs, ...manifests]),
    roots: files.has(`${NODE_TYPES}index.d.ts`) ? [`${NODE_TYPES}index.d.ts`] : [],
    needsWebTypes: anyUses(declarations, USES_WEB),
  };
}
