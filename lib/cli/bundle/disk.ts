// The bundler's only way to the disk. Every file passes the command's guard.
import fs from "node:fs";
import ts from "typescript";
import { ModuleResolver } from "@/lib/packages/resolve-module";
import { readSource } from "@/lib/cli/files/read-source";
import { isReadable, withSlashes } from "@/lib/cli/files/readable";
import type { Kind } from "./build-bundle";

const exists = (file: string): boolean => ts.sys.fileExists(file) && isReadable(file);

export const changedAt = (file: string): number | undefined =>
  fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;

export const isInPackage = (file: string): boolean => file.includes("/node_modules/");

export const resolutionHost: ts.ModuleResolutionHost = {
  fileExists: exists,
  readFile: readSource,
  directoryExists: ts.sys.directoryExists,
  realpath: ts.sys.realpath,
};

/** Resolves as a bundler for the browser does, and follows links. Make a new one to see changes on the disk. */
export function packageResolver(): (specifier: string, importer: string, kind: Kind) => string | undefined {
  const resolver = new ModuleResolver({
    has: exists,
    get: (file) => (exists(file) ? fs.readFileSync(file) : undefined),
  });
  return (specifier, importer, kind) => {
    const found = resolver.resolve(specifier, importer, kind === "require");
    return found && exists(found) ? withSlashes(fs.realpathSync.native(found)) : found;
  };
}
