import fs from "node:fs";
import path from "node:path";
import { formatCount, LIMITS } from "@/lib/model/limits";
import type { OpenedFile } from "@/lib/model/local-project";
import { isReadable, isSource, Refusal } from "./readable";

/** `target` is a path, with `:line` or `:line:column` after it if wanted. */
export function findFile(target: string): Omit<OpenedFile, "text"> {
  const [, named = target, line] = (!fs.existsSync(target) && /^(.+?):(\d+)(?::\d+)?$/.exec(target)) || [];
  const found = fs.statSync(named, { throwIfNoEntry: false });
  if (!found) throw new Refusal(`There is no file named ${named} in ${process.cwd()}.`);
  if (found.isDirectory())
    throw new Refusal(`${named} is a folder. Name one TypeScript or JavaScript file in it.`);
  if (!found.isFile() || !isSource(named) || !isReadable(named))
    throw new Refusal(
      `${named} cannot be opened: only TypeScript and JavaScript files can, and none in .git or named .env.`,
    );
  return {
    path: fs.realpathSync.native(named).replaceAll("\\", "/"),
    name: path.relative(process.cwd(), named).replaceAll("\\", "/"),
    language: /\.tsx$/i.test(named) ? "tsx" : /ts$/i.test(named) ? "ts" : "js",
    line: line === undefined ? undefined : Math.max(1, Number(line)),
  };
}

export function withText(file: Omit<OpenedFile, "text">, text: string | undefined): OpenedFile {
  if (typeof text !== "string")
    throw new Refusal(`${file.name} can no longer be read. Was it moved or deleted?`);
  if (text.length > LIMITS.sourceLength)
    throw new Refusal(
      `${file.name} is longer than the limit of ${formatCount(LIMITS.sourceLength)} characters.`,
    );
  return { ...file, text: text.replace(/\r\n?/g, "\n") };
}
