// Finds the compiler settings that apply to a file.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { formatCount } from "@/lib/model/limits";
import type { ConfigInUse } from "@/lib/model/local-project";
import {
  foldersUpFrom,
  isReadableConfig,
  PROJECT_LIMITS,
  Refusal,
  shownPath,
  withSlashes,
} from "./files/readable";

export interface Config {
  inUse: ConfigInUse;
  folder: string;
  options: ts.CompilerOptions;
  /** The files that the config includes. */
  listed: string[];
  /** Every config that was looked for, found or not. */
  read: string[];
}

const NO_INPUTS = [18002, 18003];
/** A newer compiler may know an option that this one does not, so these do not stop the load. */
const UNKNOWN_OPTION = [5023, 5025];

const PLAYGROUND_DEFAULTS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  allowJs: true,
  types: [],
};

/** The nearest copy of a package, as Node would find it. */
export function installedVersion(name: string, from: string): string | undefined {
  for (const folder of foldersUpFrom(from)) {
    try {
      const manifest = path.join(folder, "node_modules", name, "package.json");
      return JSON.parse(fs.readFileSync(manifest, "utf8")).version ?? "";
    } catch {
      // It may be further up.
    }
  }
}

/** The compiler knows extensions only in lower case. */
const hasCapitalExtension = (file: string): boolean => /[A-Z]/.test(path.extname(file));

function parse(configFile: string, opened: string, read: string[]): ts.ParsedCommandLine {
  function refuse({ file, start = 0, messageText }: ts.Diagnostic): never {
    const place = file
      ? `${file.fileName}:${file.getLineAndCharacterOfPosition(start).line + 1}`
      : configFile;
    const message = ts.flattenDiagnosticMessageText(messageText, " ");
    const hint = /^File '[^./][^']*' not found/.test(message) ? " Are the project's packages installed?" : "";
    throw new Refusal(`The config is broken at ${place}: ${message}${hint}`);
  }
  const ownExtension = hasCapitalExtension(opened) ? [path.extname(opened)] : [];
  const parsed = ts.getParsedCommandLineOfConfigFile(configFile, undefined, {
    ...ts.sys,
    readFile(file) {
      read.push(file);
      return isReadableConfig(file) ? ts.sys.readFile(file) : undefined;
    },
    readDirectory: (folder, extensions, ...rest) =>
      ts.sys.readDirectory(folder, [...extensions, ...ownExtension], ...rest),
    onUnRecoverableConfigFileDiagnostic: refuse,
  });
  if (!parsed) throw new Refusal(`${configFile} could not be read.`);
  const error = ts
    .getConfigFileParsingDiagnostics(parsed)
    .find(({ code }) => ![...NO_INPUTS, ...UNKNOWN_OPTION].includes(code));
  return error ? refuse(error) : parsed;
}

/** The config itself or, if that does not list the file, the first of its references that does. */
function parseFor(
  configFile: string,
  file: string,
  read: string[],
): { parsed: ts.ParsedCommandLine; doubt?: string } {
  const visited = new Set([configFile]);
  const missing: string[] = [];
  const faults: unknown[] = [];

  function search(parsed: ts.ParsedCommandLine): ts.ParsedCommandLine | undefined {
    if (parsed.fileNames.includes(file)) return parsed;
    for (const reference of parsed.projectReferences ?? []) {
      const other = reference.path.endsWith(".jsonc")
        ? reference.path
        : ts.resolveProjectReferencePath(reference);
      if (visited.has(other)) continue;
      visited.add(other);
      try {
        const found = search(parse(other, file, read));
        if (found) return found;
      } catch (fault) {
        if (fs.existsSync(other)) faults.push(fault);
        else missing.push(shownPath(other));
      }
    }
  }

  const top = parse(configFile, file, read);
  const found = search(top);
  if (found) return { parsed: found };
  // The broken one may be the one that lists the file.
  if (faults.length > 0) throw faults[0];
  if (visited.size === 1) return { parsed: top };
  const absent = missing.length > 0 ? ` These references are missing: ${missing.join(", ")}.` : "";
  return {
    parsed: top,
    doubt: `Neither ${shownPath(configFile)} nor its references list this file, so its types may differ from your build's.${absent} Choose a config with \`--project\`.`,
  };
}

/** TypeScript 6 changed some defaults. */
function withOlderDefaults(options: ts.CompilerOptions): ts.CompilerOptions {
  const {
    module = (options.target ?? 0) >= ts.ScriptTarget.ES2015 ? ts.ModuleKind.ES2015 : ts.ModuleKind.CommonJS,
  } = options;
  const isNode10 = module === ts.ModuleKind.CommonJS;
  return {
    strict: false,
    types: ["*"],
    noUncheckedSideEffectImports: false,
    module,
    ...(isNode10 && { moduleResolution: ts.ModuleResolutionKind.Node10 }),
    ...options,
  };
}

/** As with `tsc --project`, a folder stands for the config in it. */
function namedConfig(project: string, names: string[]): string {
  const found = [project, ...names.map((name) => path.join(project, name))].find(ts.sys.fileExists);
  if (!found) throw new Refusal(`--project names ${project}, and there is no config there.`);
  if (!isReadableConfig(found))
    throw new Refusal(
      `--project names ${project}, but a config must be a .json or .jsonc file, not in .git or named .env.`,
    );
  // The opened file has its real path, so the files that the config lists must have theirs.
  return withSlashes(path.join(fs.realpathSync.native(path.dirname(found)), path.basename(found)));
}

function nearestConfig(folder: string, names: string[], read: string[]): string | undefined {
  for (const one of foldersUpFrom(folder)) {
    const candidates = names.map((name) => path.posix.join(one, name));
    read.push(...candidates);
    const found = candidates.find(ts.sys.fileExists);
    if (found) return found;
  }
}

/**
 * `file` is a real path with forward slashes, and `project` is the value of `--project`.
 * `read` collects the configs that are looked for, even if one is then refused.
 */
export function findConfig(file: string, project?: string, read: string[] = []): Config {
  const folder = path.posix.dirname(file);
  const isJavaScript = /\.[cm]?jsx?$/i.test(file);
  const names = isJavaScript ? ["jsconfig.json", "tsconfig.json"] : ["tsconfig.json", "jsconfig.json"];
  const configFile = project === undefined ? nearestConfig(folder, names, read) : namedConfig(project, names);
  const ours = {
    noEmit: true,
    ignoreDeprecations: "6.0",
    ...(isJavaScript && { allowJs: true }),
    ...(hasCapitalExtension(file) && { allowNonTsExtensions: true }),
  };
  if (!configFile)
    return { inUse: {}, folder, options: { ...PLAYGROUND_DEFAULTS, ...ours }, listed: [], read };

  const { parsed, doubt } = parseFor(configFile, file, read);
  const { options, fileNames } = parsed;
  const chosen = String(options.configFilePath);
  if (fileNames.length > PROJECT_LIMITS.listedFiles)
    throw new Refusal(
      `The project is too large: ${chosen} lists ${formatCount(fileNames.length)} files, and the limit is ${formatCount(PROJECT_LIMITS.listedFiles)}.`,
    );
  const isOlder = parseInt(installedVersion("typescript", folder) ?? "") < 6;
  // These only concern output, and would call for files that are not loaded.
  const {
    composite: _composite,
    incremental: _incremental,
    declaration: _declaration,
    ...rest
  } = isOlder ? withOlderDefaults(options) : options;
  return {
    inUse: { name: shownPath(chosen), doubt },
    folder: path.posix.dirname(chosen),
    options: { ...rest, ...ours },
    listed: fileNames,
    read: [...new Set(read)],
  };
}

/** For the terminal. */
export function describeConfig({ name, doubt }: ConfigInUse): string {
  if (!name) return "No tsconfig.json or jsconfig.json was found, so the playground's settings are used.";
  return `The settings are those of ${name}.${doubt ? ` ${doubt}` : ""}`;
}
