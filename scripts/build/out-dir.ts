// The site is exported to a folder of the build's own, and moved to OUT_DIR only when it is whole.
import fs from "node:fs";
import path from "node:path";
import { BUILD_RECORD } from "../setup/freshness.mjs";
import { filesUnder } from "./files";

const FILE_MANAGERS_OWN = /(^|\/)(\.DS_Store|Thumbs\.db|desktop\.ini)$/;
/** What builds made before their record listed their files. */
const UNLISTED_BUILD =
  /^((_next|engine)\/|(learn\/[\w-]+\/|(play|embed|cheat-sheet|404|_not-found)\/)?(index\.(html|txt)|__next\..*)$|(404\.html|\.nojekyll|icon\.svg|licences\.txt|manifest\.webmanifest|search\.json|service-worker\.js|sitemap\.xml)$)/;

function readRecord(folder: string): { basePath?: unknown; files?: string[] } {
  try {
    return JSON.parse(fs.readFileSync(path.join(folder, BUILD_RECORD), "utf8")) ?? {};
  } catch {
    return {};
  }
}

/** A build replaces all that is in its folder, so the folder must hold nothing else. */
export function checkOutDir(folder: string): void {
  const refuse = (reason: string): never => {
    throw new Error(
      `The site was not built, because "${folder}" ${reason}. Set OUT_DIR to a new or empty folder.`,
    );
  };
  const found = fs.statSync(folder, { throwIfNoEntry: false });
  if (!found) return;
  if (!found.isDirectory()) refuse("is not a folder");
  const { basePath, files } = readRecord(folder);
  const isBuild = typeof basePath === "string";
  const isOwn = (file: string): boolean =>
    isBuild && (file === BUILD_RECORD || (files?.includes(file) ?? UNLISTED_BUILD.test(file)));
  const other = (isBuild ? filesUnder(folder) : fs.readdirSync(folder)).find(
    (file) => !isOwn(file) && !FILE_MANAGERS_OWN.test(file),
  );
  if (other) refuse(`holds ${other}, which is no part of an earlier build and would be deleted`);
}

export function publish(
  exported: string,
  folder: string,
  record: { basePath: string; release: string },
): void {
  checkOutDir(folder);
  const files = filesUnder(exported);
  const write = (data: object): void =>
    fs.writeFileSync(path.join(folder, BUILD_RECORD), JSON.stringify(data));
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(folder))
    if (name !== BUILD_RECORD) fs.rmSync(path.join(folder, name), { recursive: true });
  // A copy that stops halfway is still known as a build, and does not count as fresh.
  write({ basePath: record.basePath, files });
  fs.cpSync(exported, folder, { recursive: true });
  write({ ...record, files });
}
