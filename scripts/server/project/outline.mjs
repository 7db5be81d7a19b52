// Only the page needs a file's declarations. The command needs to know which other files it leads to, and
// parsing a large declaration file for that takes much longer than searching it.

export const LIB_FILE = /^\/lib\.[\w.]*d\.ts$/;
const OF_PACKAGE = /\/node_modules\/.*\.d\.[cm]?ts$/;
const LARGE = 100_000;

const REFERENCE = /^\/\/\/\s*<reference .*$/gm;
/** Not in a line of a comment, where examples have imports too. */
const IMPORT = /\b(?:from|import)\s*\(?\s*(["'][^"'\n]+["'])(?<!^\s*(?:\*\s|\/\/).*)/gm;
/** With these, how an import resolves depends on more than its text. */
const NEEDS_PARSING = /\bdeclare\s+module\b|=\s*require\(|resolution-mode/;

/** A text that leads the compiler to the same files. @param {string} file @param {string} text @returns {string} */
export function outlineOf(file, text) {
  const isLib = LIB_FILE.test(file);
  if (!isLib && (text.length < LARGE || !OF_PACKAGE.test(file) || NEEDS_PARSING.test(text))) return text;
  const imports = isLib ? [] : Array.from(text.matchAll(IMPORT), ([, specifier]) => `import ${specifier};`);
  return [...(text.match(REFERENCE) ?? []), ...new Set(imports)].join("\n");
}
