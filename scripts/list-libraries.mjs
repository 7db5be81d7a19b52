// Writes lib/libraries/entries.ts and versions.ts from the folders beside them, since a bundler needs a static list of imports.
// The build and the unit tests run this first. The files are committed, so a fresh clone type-checks.
import fs from "node:fs";

const FOLDER = new URL("../lib/libraries/", import.meta.url);
const { devDependencies } = JSON.parse(fs.readFileSync(new URL("../package.json", import.meta.url), "utf8"));

const names = fs
  .readdirSync(FOLDER)
  .filter((name) => fs.existsSync(new URL(`${name}/entry.ts`, FOLDER)))
  .sort();

/** @param {string} file @param {string[]} lines @returns {void} */
function write(file, lines) {
  const target = new URL(file, FOLDER);
  const text = `// Written by scripts/list-libraries.mjs. Do not edit.\n${lines.join("\n")}\n`;
  if (!fs.existsSync(target) || fs.readFileSync(target, "utf8") !== text) fs.writeFileSync(target, text);
}

write(
  "entries.ts",
  names.map((name) => `export { entry as ${name.replace(/\W|^(?=\d)/g, "_")} } from "./${name}/entry";`),
);
write("versions.ts", [
  "export const VERSIONS: Record<string, string | undefined> = {",
  ...names.flatMap((name) =>
    devDependencies[name] ? `  ${/\W/.test(name) ? `"${name}"` : name}: "${devDependencies[name]}",` : [],
  ),
  "};",
]);
