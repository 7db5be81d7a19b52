// Loads one file as its project's compiler would, and describes all that was read.
import fs from "node:fs";
import path from "node:path";
import { configFor, installedVersion } from "./config.mjs";
import { isReadable, isSource } from "./readable.mjs";
import { createRecordingHost } from "./recording-host.mjs";
import ts from "./typescript.mjs";

/** @typedef {Omit<import("@/lib/model/local-project").ProjectSnapshot, "revision">} Snapshot */

const CHANGES_OTHER_FILES = /^\s*declare\s+(global|module)\b|^\/\/\/\s*<reference\s+(types|lib)\b/m;
const IS_MODULE = /^\s*(import|export)\b|\b(require\(|module\.exports)/m;
/** Such an import, in any file, can add to a package's types. */
const PLUG_IN = /^\s*import\s*["']([^."'][^"']*)["']|\bfrom\s*["']([^."'][^"']*\/plugins?\/[^"']*)["']/gm;
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/.#][^/]*/;

/**
 * The files of a project that the opened one does not import, but that can change its types.
 * @param {string[]} listed @returns {{ files: string[], plugIns: string[] }}
 */
function ambientAmong(listed) {
  /** @type {Set<string>} */
  const plugIns = new Set();
  const files = listed.filter((file) => {
    if (!isSource(file) || !isReadable(file)) return false;
    const text = ts.sys.readFile(file) ?? "";
    for (const [, bare, named] of text.matchAll(PLUG_IN)) plugIns.add(bare ?? named);
    return /\.d\.[cm]?ts$/.test(file) || CHANGES_OTHER_FILES.test(text) || !IS_MODULE.test(text);
  });
  return { files, plugIns: [...plugIns] };
}

/** @param {string} folder @returns {string[]} */
const foldersUpFrom = (folder) =>
  folder === path.dirname(folder) ? [folder] : [folder, ...foldersUpFrom(path.dirname(folder))];

/** The repository, or else the outermost package. @param {string} folder @returns {string} */
function boundaryOf(folder) {
  const having = (/** @type {string} */ name) =>
    foldersUpFrom(folder).filter((one) => fs.existsSync(path.join(one, name)));
  return having(".git").at(0) ?? having("package.json").at(-1) ?? folder;
}

/** @param {string} folder @returns {string[]} */
function listedPackages(folder) {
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

/**
 * @param {string} file Its real path, with forward slashes.
 * @param {string[]} typedImports Specifiers that were typed in the page.
 * @param {{ onFile(count: number): void, onConfig?(): void, onStandardLibrary?(snapshot: Snapshot): void }} progress
 *   The last gets a program of the standard library alone, before the rest is read.
 * @returns {{ snapshot: Snapshot, watched: string[] }}
 */
export function loadProject(file, typedImports, { onFile, onConfig, onStandardLibrary }) {
  const { folder, options, listed, read } = configFor(file);
  onConfig?.();
  const beside = path.posix.dirname(file);
  const defaultLib = `/${ts.getDefaultLibFileName(options)}`;
  const extra = `${beside}/chainlens-imports${path.extname(file)}`;

  /** @param {string[]} roots @param {string} extraText @param {import("typescript").CompilerOptions} settings */
  function load(roots, extraText, settings) {
    const { host, recording } = createRecordingHost({
      folder,
      defaultLib,
      made: { [extra]: extraText },
      onFile,
    });
    const program = ts.createProgram({ rootNames: roots, options: settings, host });
    /** @type {Snapshot} */
    const snapshot = {
      ...recording,
      files: [...recording.files].sort(),
      file,
      folder,
      roots,
      options: JSON.parse(JSON.stringify(settings)),
      defaultLib,
      isCaseSensitive: ts.sys.useCaseSensitiveFileNames,
      uninstalled: [],
    };
    return { program, snapshot };
  }
  onStandardLibrary?.(load([extra], "", { ...options, types: [] }).snapshot);

  const ambient = ambientAmong(listed.filter((other) => other !== file));

  /** An import that is typed in the page reaches source in the project or its packages, and nothing else. */
  const boundary = `${boundaryOf(folder).replace(/\/$/, "")}/`;
  const resolved = (/** @type {string} */ specifier) =>
    ts.resolveModuleName(specifier, file, options, ts.sys).resolvedModule;
  const typed = typedImports.filter((specifier) => {
    const { resolvedFileName = "", isExternalLibraryImport } = resolved(specifier) ?? {};
    if (!isSource(resolvedFileName)) return false;
    const isPackage = isExternalLibraryImport && !/^[./]|(^|[\\/])\.\.([\\/]|$)|:/.test(specifier);
    return isPackage || fs.realpathSync.native(resolvedFileName).replaceAll("\\", "/").startsWith(boundary);
  });
  const plugIns = ambient.plugIns.filter((specifier) => resolved(specifier)?.isExternalLibraryImport);
  const imports = [...plugIns, ...typed].map((name) => `import ${JSON.stringify(name)};`);

  // In the config's order, which decides the order of merged overloads.
  const roots = [
    ...new Set([...listed.filter((one) => one === file || ambient.files.includes(one)), file, extra]),
  ];
  const { program, snapshot } = load(roots, `${imports.join("")}export {};`, options);

  const own = program
    .getSourceFiles()
    .filter((one) => !program.isSourceFileDefaultLibrary(one) && !one.fileName.includes("/node_modules/"));
  const packages = listedPackages(beside);
  const imported = [
    ...own.flatMap(({ text }) =>
      ts.preProcessFile(text, true, true).importedFiles.map(({ fileName }) => fileName),
    ),
    ...typedImports,
    ...(options.types ?? []).map((name) => `@types/${name}`),
  ];
  const isInstalled = (/** @type {string} */ name) =>
    installedVersion(name, beside) !== undefined ||
    own.some(({ fileName }) => ts.resolveModuleName(name, fileName, options, ts.sys).resolvedModule);
  const uninstalled = [
    ...new Set(imported.map((specifier) => PACKAGE_NAME.exec(specifier)?.[0] ?? "")),
  ].filter((name) => packages.includes(name) && !isInstalled(name));

  return {
    snapshot: { ...snapshot, uninstalled },
    watched: [
      ...new Set([...own.map(({ fileName }) => fileName), ...read].map((name) => path.dirname(name))),
    ],
  };
}
