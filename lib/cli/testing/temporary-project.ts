import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

/** A Buffer or a string is written as it is, and any other value as JSON. */
type Files = Record<string, unknown>;

export function writeFiles(root: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const isRaw = typeof content === "string" || Buffer.isBuffer(content);
    fs.writeFileSync(file, isRaw ? content : JSON.stringify(content));
  }
}

/** Gives the real path of a folder that lasts as long as the test. */
export function temporaryProject(files: Files): string {
  const root = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), "chainlens-")));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  writeFiles(root, files);
  return root.replaceAll("\\", "/");
}
