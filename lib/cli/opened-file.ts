import fs from "node:fs";
import path from "node:path";
import type { OpenedFile } from "@/lib/model/local-project";
import { isReadable, isSource, Refusal } from "./files/readable";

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
