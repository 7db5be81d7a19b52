// Finds the compiler settings that apply to a file.
import fs from "node:fs";
import path from "node:path";
import { isReadable, PROJECT_LIMITS, Refusal } from "./readable.mjs";
import ts from "./typescript.mjs";

/** @typedef {{ folder: string, options: import("typescript").CompilerOptions, listed: string[], read: string[] }} Config */

const NO_INPUTS = [18002, 18003];
/** A newer compiler may know an option that this one does not, so these do not stop the load. */
const UNKNOWN_OPTION = [5023, 5025];

const PLAYGROUND_DEFAULTS = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  allowJs: true,
  types: [],
};

/** The nearest copy of a package, as Node would find it. @param {string} name @param {string} from @returns {string | undefined} */
export function installedVersion(name, from) {
  for (let folder = from; ; folder = path.dirname(folder)) {
    try {
      return (
        JSON.parse(fs.readFileSync(path.join(folder, "node_modules", name, "package.json"), "utf8"))
          .version ?? ""
      );
    } catch {
      if (folder === path.dirname(folder)) return undefined;
    }
  }
}

/** @param {string} configFile @param {string[]} read @returns {import("typescript").ParsedCommandLine} */
function parse(configFile, read) {
  /** @param {import("typescript").Diagnostic} error @returns {never} */
  function refuse({ file, start = 0, messageText }) {
    const place = file
      ? `${file.fileName}:${file.getLineAndCharacterOfPosition(start).line + 1}`
      : configFile;
    const message = ts.flattenDiagnosticMessageText(messageText, " ");
    const hint = /^File '[^./][^']*' not found/.test(message) ? " Are the project's packages installed?" : "";
    throw new Refusal(`The config is broken at ${place}: ${message}${hint}`);
  }
  const parsed = ts.getParsedCommandLineOfConfigFile(configFile, undefined, {
    ...ts.sys,
    readFile(file) {
      read.push(file);
      return isReadable(file) ? ts.sys.readFile(file) : undefined;
    },
    onUnRecoverableConfigFileDiagnostic: refuse,
  });
  if (!parsed) throw new Refusal(`${configFile} could not be read.`);
  const error = ts
    .getConfigFileParsingDiagnostics(parsed)
    .find(({ code }) => ![...NO_INPUTS, ...UNKNOWN_OPTION].includes(code));
  return error ? refuse(error) : parsed;
}

/** A config that lists no files of its own often refers to one that has this file. @param {string} configFile @param {string} file @param {string[]} read @returns {import("typescript").ParsedCommandLine} */
function parseFor(configFile, file, read) {
  const parsed = parse(configFile, read);
  if (parsed.fileNames.includes(file)) return parsed;
  for (const reference of parsed.projectReferences ?? []) {
    const other = ts.resolveProjectReferencePath(reference);
    const found = !read.includes(other) && parseFor(other, file, read);
    if (found && found.fileNames.includes(file)) return found;
  }
  return parsed;
}

/** TypeScript 6 changed some defaults. @param {import("typescript").CompilerOptions} options @returns {import("typescript").CompilerOptions} */
function withOlderDefaults(options) {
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

/** @param {string} file With forward slashes. @returns {Config} */
export function configFor(file) {
  const folder = path.posix.dirname(file);
  const isJavaScript = /\.[cm]?jsx?$/i.test(file);
  const [configFile] = (
    isJavaScript ? ["jsconfig.json", "tsconfig.json"] : ["tsconfig.json", "jsconfig.json"]
  )
    .flatMap((name) => ts.findConfigFile(folder, ts.sys.fileExists, name) ?? [])
    .sort((a, b) => b.length - a.length);
  const ours = { noEmit: true, ignoreDeprecations: "6.0", ...(isJavaScript && { allowJs: true }) };
  if (!configFile) return { folder, options: { ...PLAYGROUND_DEFAULTS, ...ours }, listed: [], read: [] };

  /** @type {string[]} */
  const read = [];
  const { options, fileNames } = parseFor(configFile, file, read);
  if (fileNames.length > PROJECT_LIMITS.listedFiles)
    throw new Refusal(
      `The project is too large: ${configFile} lists ${fileNames.length.toLocaleString("en-US")} files, and the limit is ${PROJECT_LIMITS.listedFiles.toLocaleString("en-US")}.`,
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
    folder: path.posix.dirname(String(options.configFilePath)),
    options: { ...rest, ...ours },
    listed: fileNames,
    read,
  };
}
