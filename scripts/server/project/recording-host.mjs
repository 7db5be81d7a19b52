// A compiler host that notes every answer of the disk, so that the page can give its compiler the same ones.
import fs from "node:fs";
import path from "node:path";
import { LIB_FILE, outlineOf } from "./outline.mjs";
import { isReadable, PROJECT_LIMITS, Refusal } from "./readable.mjs";
import ts from "./typescript.mjs";

const LIB_FOLDER = path.dirname(ts.getDefaultLibFilePath({}));
/** A package.json may hold scripts and addresses that the compiler has no use for. */
const RESOLUTION_FIELDS = [
  "name",
  "version",
  "type",
  "main",
  "types",
  "typings",
  "typesVersions",
  "exports",
  "imports",
];

/** @typedef {{ texts: Record<string, string>, files: Set<string>, directories: Record<string, string[]>, realPaths: Record<string, string> }} Recording */

/** @param {string} text @returns {string} */
function resolutionFields(text) {
  const { config = {} } = ts.parseConfigFileTextToJson("package.json", text);
  return JSON.stringify(Object.fromEntries(RESOLUTION_FIELDS.map((name) => [name, config[name]])));
}

/** Unchanged files are not parsed again. @type {Map<string, import("typescript").SourceFile>} */
const parsed = new Map();

/**
 * @param {{ folder: string, defaultLib: string, made: Record<string, string>, onFile(count: number): void }} settings
 *   `made` has files that are not on the disk.
 * @returns {{ host: import("typescript").CompilerHost, recording: Recording }}
 */
export function createRecordingHost({ folder, defaultLib, made, onFile }) {
  /** @type {Recording} */
  const recording = { texts: {}, files: new Set(), directories: {}, realPaths: {} };
  let [count, bytes] = [0, 0];

  /** @param {string} file @returns {string | undefined} */
  function read(file) {
    if (file in made) return made[file];
    if (LIB_FILE.test(file)) return ts.sys.readFile(path.join(LIB_FOLDER, file));
    if (!isReadable(file)) return undefined;
    bytes += fs.statSync(file).size;
    if (bytes > PROJECT_LIMITS.bytes || count > PROJECT_LIMITS.loadedFiles)
      throw new Refusal(
        `The project is too large: this file needs more than the limit of ${PROJECT_LIMITS.loadedFiles.toLocaleString("en-US")} files or ${PROJECT_LIMITS.bytes / 1e6} MB of source and declarations.`,
      );
    return ts.sys.readFile(file);
  }

  /** @type {import("typescript").CompilerHost} */
  const host = {
    readFile(file) {
      const text = recording.texts[file] ?? read(file);
      return text === undefined
        ? undefined
        : (recording.texts[file] ??= file.endsWith("/package.json") ? resolutionFields(text) : text);
    },
    getSourceFile(file, settings) {
      const whole = read(file);
      if (whole === undefined) return undefined;
      recording.texts[file] = whole;
      onFile(++count);
      const text = outlineOf(file, whole);
      const known = parsed.get(file);
      const isSame =
        known?.text === text &&
        typeof settings === "object" &&
        known.impliedNodeFormat === settings.impliedNodeFormat;
      const source = isSame ? known : ts.createSourceFile(file, text, settings);
      parsed.set(file, source);
      return source;
    },
    fileExists: (file) =>
      (file in made || (ts.sys.fileExists(file) && isReadable(file))) && !!recording.files.add(file),
    directoryExists: (name) => ts.sys.directoryExists(name) && !!(recording.directories[name] ??= []),
    getDirectories: (name) => (recording.directories[name] = ts.sys.getDirectories(name)),
    realpath: (file) => (recording.realPaths[file] = ts.sys.realpath?.(file) ?? file),
    getCurrentDirectory: () => folder,
    getDefaultLibFileName: () => defaultLib,
    getCanonicalFileName: (file) => (ts.sys.useCaseSensitiveFileNames ? file : file.toLowerCase()),
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getNewLine: () => "\n",
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    writeFile() {},
  };
  return { host, recording };
}
