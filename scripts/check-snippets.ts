// Runs the lessons' snippets in other languages through their real compilers, and compares what they
// print with the .out file beside each. `--record` writes those files instead.
// Usage: npm run check:snippets -- [--record] [slug…]
import { execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { hasContent, lessonFolders, listContent, readContent } from "@/lib/node/lessons/folders";
import { languageOf } from "@/lib/node/lessons/languages";
import { CONTENT_DIR } from "@/lib/node/paths";
import { messageOf } from "@/lib/model/text";

function runSnippet(file: string, source: string): string {
  const { command, debianPackages } = languageOf(file);
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "chainlens-snippet-"));
  try {
    fs.writeFileSync(path.join(cwd, file), source);
    return execSync(command, {
      cwd,
      env: { ...process.env, FILE: file },
      encoding: "utf8",
      stdio: "pipe",
      timeout: 300_000,
    });
  } catch (error) {
    throw new Error(`${messageOf(error)}\nOn Debian this language needs: apt-get install ${debianPackages}`);
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { record: { type: "boolean" } },
});
let passed = 0;
let failed = 0;
for (const { slug, folder } of lessonFolders()) {
  if (positionals.length > 0 && !positionals.includes(slug)) continue;
  for (const file of listContent(folder, "elsewhere").filter((name) => !name.endsWith(".out"))) {
    const recorded = path.join(folder, "elsewhere", `${file}.out`);
    try {
      const output = runSnippet(file, readContent(folder, "elsewhere", file));
      if (values.record) fs.writeFileSync(path.join(CONTENT_DIR, recorded), output);
      if (!hasContent(recorded) || readContent(recorded) !== output)
        throw new Error(`It now prints:\n${output}`);
      console.log(`ok    ${slug}/${file}`);
      passed++;
    } catch (error) {
      console.log(`FAIL  ${slug}/${file}\n${messageOf(error)}`);
      failed++;
    }
  }
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
