// Only the page needs a file's declarations. The command needs to know which other files it leads to, and
// parsing a package's declarations for that takes much longer than searching them. A lead too many does no harm.

export const LIB_FILE = /^\/lib\.[\w.]*d\.ts$/;
const OF_PACKAGE = /\/node_modules\/.*\.d\.[cm]?ts$/;

const REFERENCE = /^\s*\/\/\/\s*<reference .*$/gm;
/** Not in a line of a comment, where examples have imports too. */
const LEAD =
  /\b(?<!["'])(from|import|require|module)\s*\(?\s*(?:\/\*[^*]*\*\/\s*)?(?=(["'][^"'\n]+["']))(?<!^\s*(?:\*\s(?!\s*(?:as\s+\S+\s+)?from\s*["'])|\/\/).*)/gm;

/** The three kinds are resolved differently. @param {string[]} lead @returns {string} */
function statementFor([, word, specifier]) {
  if (word === "require") return `import _ = require(${specifier});`;
  return word === "module" ? `declare module ${specifier} {}` : `import ${specifier};`;
}

/** A text that leads the compiler to the same files. @param {string} file @param {string} text @returns {string} */
export function outlineOf(file, text) {
  const isLib = LIB_FILE.test(file);
  if (!isLib && (!OF_PACKAGE.test(file) || text.includes("resolution-mode"))) return text;
  const leads = isLib ? [] : Array.from(text.matchAll(LEAD), statementFor);
  return [...(text.match(REFERENCE) ?? []), ...new Set(leads), "export {};"].join("\n");
}
