import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { exposePrivateFields } from "@/lib/compiler/instrument/private-fields";
import { COMPILER_OPTIONS, type Declarations } from "@/lib/compiler/project/project";
import { CHECK_KIT_SPECIFIER } from "@/lib/compiler/exercises/prepare-checks";
import { type Library, specifiersOf } from "@/lib/model/libraries";
import { ROOT } from "./paths";
import { withoutReferences } from "./standard-library";

const CHECK_KIT_SOURCE = path.join(ROOT, "lib/sandbox/check-kit.ts");

const virtualPath = (file: string): string => file.slice(file.indexOf("/node_modules/"));

/** The declaration files that importing the library reaches. */
export function libraryDeclarations(library: Library): Declarations {
  const importer = path.join(ROOT, "index.ts");
  const entry = ts.resolveModuleName(library.name, importer, COMPILER_OPTIONS, ts.sys).resolvedModule
    ?.resolvedFileName;
  if (!entry) throw new Error(`The library "${library.name}" is not installed, or has no types.`);
  const files = ts.createProgram([entry], { ...COMPILER_OPTIONS, noLib: true }).getSourceFiles();
  return {
    files: Object.fromEntries(
      files.map((file) => [virtualPath(file.fileName), withoutReferences(file.text)]),
    ),
    entries: Object.fromEntries(specifiersOf(library).map((specifier) => [specifier, virtualPath(entry)])),
  };
}

export function checkKitDeclarations(): Declarations {
  const file = "/node_modules/chainlens/checks.d.ts";
  const { outputText } = ts.transpileDeclaration(fs.readFileSync(CHECK_KIT_SOURCE, "utf8"), {});
  return { files: { [file]: outputText }, entries: { [CHECK_KIT_SPECIFIER]: file } };
}

async function bundleModule(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    absWorkingDir: ROOT,
    bundle: true,
    format: "esm",
    target: "es2022",
    // The inspector shows class names and #private field names, so names are not shortened.
    minifyWhitespace: true,
    minifySyntax: true,
    keepNames: true,
    write: false,
  });
  return outputFiles[0].text;
}

/** The library as one module, with its objects' `#private` fields open to the inspector. */
export async function libraryCode({ name }: Library): Promise<string> {
  const code = await bundleModule(name);
  if (!code.includes("this.#")) return code;
  const { outputText } = ts.transpileModule(code, {
    fileName: "library.js",
    compilerOptions: { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext },
    transformers: { after: [exposePrivateFields] },
  });
  return outputText;
}

export const checkKitCode = (): Promise<string> => bundleModule(CHECK_KIT_SOURCE);
