// Next makes a file of nearly every component's sheet, and each one holds up the first paint. They are small
// together and do not depend on their order, so every page gets one file that has them all.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { filesUnder } from "./files";

export function joinStylesheets(exportDir: string): void {
  const files = filesUnder(exportDir).map((file) => path.join(exportDir, file));
  const sheets = files.filter((file) => /_next.static.chunks.[^/]+\.css$/.test(file)).sort();
  const css = sheets
    .map((sheet) => fs.readFileSync(sheet, "utf8").replace(/\/\*# sourceMappingURL.*/, ""))
    .join("\n");
  const joined = `${createHash("sha256").update(css).digest("hex").slice(0, 16)}.css`;
  const names = new Set(sheets.map((sheet) => path.basename(sheet)));
  for (const sheet of sheets) fs.rmSync(sheet);
  // The order of the layers is fixed by their first mention.
  fs.writeFileSync(path.join(path.dirname(sheets[0]), joined), `@layer base,ui;${css}`);

  for (const file of files.filter((one) => /\.(html|txt)$|_next.*\.js$/.test(one))) {
    const links = new Set<string>();
    const text = fs
      .readFileSync(file, "utf8")
      .replace(/(?<=chunks\/)[\w.~-]+\.css/g, (name) => (names.has(name) ? joined : name))
      .replace(/<link rel="stylesheet"[^>]*>/g, (link) => (links.has(link) || !links.add(link) ? "" : link));
    fs.writeFileSync(file, text);
  }
}
