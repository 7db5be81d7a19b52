// Writes lib/libraries/entries.ts from the folders beside it, since a bundler needs a static list of imports.
// The build and the unit tests run this first. The file is committed, so a fresh clone type-checks.
import fs from "node:fs";

const FOLDER = new URL("../lib/libraries/", import.meta.url);
const LIST = new URL("entries.ts", FOLDER);

const lines = fs
  .readdirSync(FOLDER)
  .filter((name) => fs.existsSync(new URL(`${name}/entry.ts`, FOLDER)))
  .sort()
  .map((name) => `export { entry as ${name.replace(/\W|^(?=\d)/g, "_")} } from "./${name}/entry";\n`);
const text = `// Written by scripts/list-libraries.mjs. Do not edit.\n${lines.join("")}`;

if (!fs.existsSync(LIST) || fs.readFileSync(LIST, "utf8") !== text) fs.writeFileSync(LIST, text);
