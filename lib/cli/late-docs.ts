// A load skips the doc comments of TypeScript files, which cannot affect types. That saves a fifth of its time.
// Hovers and completions need them, so they are parsed into the same trees later.
import ts from "typescript";

export const DOCS_AT_LOAD = ts.JSDocParsingMode.ParseForTypeInfo;

/** These are not in TypeScript's declarations, so a test guards them. */
interface Internals {
  canHaveJSDoc(node: ts.Node): boolean;
  getJSDocCommentRanges(node: ts.Node, text: string): ts.CommentRange[] | undefined;
  parseIsolatedJSDocComment(text: string, start: number, length: number): { jsDoc: ts.JSDoc } | undefined;
}
const { canHaveJSDoc, getJSDocCommentRanges, parseIsolatedJSDocComment } = ts as unknown as Internals;
const DEPRECATED: number = Reflect.get(ts.NodeFlags, "Deprecated");

const documented = new WeakSet<ts.SourceFile>();

function addTo(node: ts.Node & { jsDoc?: ts.JSDoc[] }, text: string): void {
  if (!canHaveJSDoc(node) || node.jsDoc?.length) return;
  const docs = (getJSDocCommentRanges(node, text) ?? []).flatMap(
    ({ pos, end }) => parseIsolatedJSDocComment(text, pos, end - pos)?.jsDoc ?? [],
  );
  for (const doc of docs) Object.assign(doc, { parent: node });
  // An empty list holds the compiler's note that there are no tags.
  node.jsDoc = docs.length > 0 ? docs : undefined;
  if (docs.some(({ tags }) => tags?.some(ts.isJSDocDeprecatedTag)))
    Object.assign(node, { flags: node.flags | DEPRECATED });
}

export function addDocs(files: readonly ts.SourceFile[] = []): void {
  for (const file of files) {
    if (documented.has(file) || !/\.[cm]?tsx?$/i.test(file.fileName)) continue;
    documented.add(file);
    const waiting: ts.Node[] = file.text.includes("/**") ? [file] : [];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      addTo(node, file.text);
      ts.forEachChild(node, (child) => void waiting.push(child));
    }
  }
}
