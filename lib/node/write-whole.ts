import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/** Writes a file so that another process never reads half of it. */
export function writeWhole(file: string, data: string | Buffer): void {
  const unfinished = `${file}.${randomUUID()}`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(unfinished, data);
  fs.renameSync(unfinished, file);
}
