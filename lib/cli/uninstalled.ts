import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { installedVersion } from "./config";
import { foldersUpFrom } from "./files/readable";

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/.#][^/]*/;
const MOST_NAMED = 4;

function listedPackages(folder: string): string[] {
  return foldersUpFrom(folder).flatMap((one) => {
    try {
      const { dependencies, devDependencies } = JSON.parse(
        fs.readFileSync(path.join(one, "package.json"), "utf8"),
      );
      return Object.keys({ ...dependencies, ...devDependencies });
    } catch {
      return [];
    }
  });
}

/** The packages that a package.json above `folder` lists, that these files import, and that are not installed. */
export function findUninstalled(
  folder: string,
  files: ts.SourceFile[],
  options: ts.CompilerOptions,
): string[] {
  const absent = listedPackages(folder).filter((name) => installedVersion(name, folder) === undefined);
  if (absent.length === 0) return [];
  const imported = [
    ...files.flatMap(({ text }) =>
      ts.preProcessFile(text, true, true).importedFiles.map((one) => one.fileName),
    ),
    ...(options.types ?? []).map((name) => `@types/${name}`),
  ];
  return [...new Set(imported.map((specifier) => PACKAGE_NAME.exec(specifier)?.[0] ?? ""))].filter(
    (name) =>
      absent.includes(name) &&
      !files.some(({ fileName }) => ts.resolveModuleName(name, fileName, options, ts.sys).resolvedModule),
  );
}

export function uninstalledNotice(uninstalled: string[]): string {
  const names = uninstalled.slice(0, MOST_NAMED).map((name) => `\`${name}\``);
  if (uninstalled.length > MOST_NAMED) names.push(`${uninstalled.length - MOST_NAMED} more`);
  const [verb, pronoun] = uninstalled.length === 1 ? ["is", "its"] : ["are", "their"];
  return `${new Intl.ListFormat("en").format(names)} ${verb} not installed, so ${pronoun} types are missing. Install the project's packages, for example with \`npm install\`.`;
}
