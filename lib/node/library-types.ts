import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { CHECK_KIT_SPECIFIER } from "@/lib/compiler/exercises/prepare-checks";
import { BASE_OPTIONS } from "@/lib/compiler/project/compiler-options";
import type { Declarations } from "@/lib/compiler/project/project";
import type { NameIndex } from "@/lib/model/analysis";
import { isLocale, LIBRARIES, libraryFor } from "@/lib/libraries/catalogue";
import type { Library } from "@/lib/model/library";
import { CHECK_KIT_SOURCE, ROOT } from "./paths";

const virtualPath = (file: string): string => file.slice(file.indexOf("/node_modules/"));

function typesFileOf(specifier: string, importer = path.join(ROOT, "index.ts")): string | undefined {
  const found = ts.resolveModuleName(specifier, importer, BASE_OPTIONS, ts.sys).resolvedModule;
  return found && /\.d\.[cm]?ts$/.test(found.resolvedFileName) ? found.resolvedFileName : undefined;
}

function entryOf(specifier: string): string {
  const entry = typesFileOf(specifier);
  if (!entry) throw new Error(`The module "${specifier}" is not installed, or has no types.`);
  return entry;
}

/** Every specifier that the library's own bundle serves, with each `*` filled in from the package's files. */
export function specifiersOf({ name, alias, paths }: Library): string[] {
  return [name, ...(alias ? [alias] : [])].flatMap((owner) => specifiersOfPackage(owner, paths));
}

const modulesIn = (name: string, pattern: string): string[] =>
  fs
    .readdirSync(path.join(ROOT, "node_modules", name, pattern.slice(0, -1)))
    .filter((file) => /^[a-z][\w-]*\.js$/i.test(file))
    .map((file) => `${name}/${pattern.slice(0, -1)}${file.slice(0, -".js".length)}`);

export const localesOf = ({ name, locales }: Library): string[] =>
  locales ? modulesIn(name, "locale/*") : [];

function specifiersOfPackage(name: string, paths: string[] = []): string[] {
  const fill = (pattern: string): string[] =>
    modulesIn(name, pattern).filter((specifier) => !isLocale(specifier) && typesFileOf(specifier));
  return [
    name,
    ...paths.flatMap((pattern) => (pattern.endsWith("*") ? fill(pattern) : `${name}/${pattern}`)),
  ];
}

/** The declaration files that importing the library reaches, and the file for each bare specifier in them. */
export function libraryDeclarations(library: Library): Declarations {
  const entries = new Map(specifiersOf(library).map((specifier) => [specifier, entryOf(specifier)]));
  const files = ts
    .createProgram([...entries.values()], { ...BASE_OPTIONS, noLib: true })
    .getSourceFiles()
    // Node's types would declare globals that the sandbox does not have.
    .filter(({ fileName }) => !/\/node_modules\/(@types\/node|undici-types)\//.test(fileName));
  for (const { fileName, text } of files) {
    for (const { fileName: specifier } of ts.preProcessFile(text).importedFiles) {
      const target = !specifier.startsWith(".") && typesFileOf(specifier, fileName);
      if (target && files.some((file) => file.fileName === target)) entries.set(specifier, target);
    }
  }
  const keepPaths = (text: string): string => text.replace(/^\/\/\/ <reference (?!path).*$/gm, "");
  const declarations = {
    files: Object.fromEntries(files.map((file) => [virtualPath(file.fileName), keepPaths(file.text)])),
    entries: Object.fromEntries([...entries].map(([specifier, file]) => [specifier, virtualPath(file)])),
  };
  const localeFile = `/node_modules/${library.name}/locale.d.ts`;
  if (library.locales) declarations.files[localeFile] = library.locales.types;
  for (const specifier of localesOf(library)) declarations.entries[specifier] = localeFile;
  return declarations;
}

export function checkKitDeclarations(): Declarations {
  const file = "/node_modules/chainlens/checks.d.ts";
  const { outputText } = ts.transpileDeclaration(fs.readFileSync(CHECK_KIT_SOURCE, "utf8"), {});
  return { files: { [file]: outputText }, entries: { [CHECK_KIT_SPECIFIER]: file } };
}

/** What Add import chooses from, in the catalogue's order, which breaks a tie. */
export function libraryExports(): NameIndex["exports"] {
  const specifiers = LIBRARIES.flatMap(({ name, importsFrom = [] }) => [
    name,
    ...importsFrom.map((subPath) => `${name}/${subPath}`),
  ]);
  const program = ts.createProgram(specifiers.map(entryOf), { ...BASE_OPTIONS, noLib: true });
  const checker = program.getTypeChecker();
  const plugins = LIBRARIES.flatMap(({ name, plugins }) =>
    plugins ? specifiersOfPackage(name, [`${plugins.folder}/*`]).slice(1) : [],
  );
  return Object.fromEntries(
    [...specifiers, ...plugins].map((specifier) => {
      // A plug-in is imported whole.
      if (plugins.includes(specifier)) return [specifier, { functions: [], others: [] }];
      const module = checker.getSymbolAtLocation(program.getSourceFile(entryOf(specifier)) as ts.SourceFile);
      const { neverOffered = [], importsMembers } = libraryFor(specifier) ?? {};
      const whole = importsMembers && module?.exports?.get(ts.InternalSymbolName.ExportEquals);
      // Their types are loose, so a member of one word, such as `create`, would fit any helper of the reader's.
      const members = whole
        ? checker
            .getTypeOfSymbol(checker.getAliasedSymbol(whole))
            .getProperties()
            .filter(({ name }) => /^[a-z]+[A-Z]/.test(name))
        : [];
      const names = [...(module ? checker.getExportsOfModule(module) : []), ...members]
        .map(({ name }) => name)
        .filter(
          (name) => /^[a-z]\w*$/i.test(name) && !["default", "prototype", ...neverOffered].includes(name),
        );
      // By convention, classes, types and constants start with a capital, and a namespace such as `z` is one letter.
      const isFunction = (name: string): boolean => /^[a-z]./.test(name);
      return [
        specifier,
        { functions: names.filter(isFunction), others: names.filter((name) => !isFunction(name)) },
      ];
    }),
  );
}
