// Runs esbuild on modules that the caller resolves and reads, so that the bundler itself opens no file.
import { build, type BuildFailure, type Message } from "esbuild-wasm";

export type Kind = "import" | "require";

/** A file, or a module that is written here. */
export type Target = { file: string } | { code: string };

export interface ModuleGraph {
  resolve(specifier: string, importer: string | undefined, kind: Kind): Target;
  read(file: string): string;
}

export interface Settings {
  allowsTopLevelAwait: boolean;
  /** A module whose exports every other module can use without importing them. */
  globals: string;
}

export interface Fault {
  file: string;
  message: string;
}

/** esbuild takes `.mjs` to mean Node's rules for default imports, which the caller applies itself. */
const SUFFIX = ".js";

/** For `require("./" + name)` esbuild would list a folder. It does not if the first part is unknown. */
const withoutPatterns = (code: string): string =>
  code.replace(/\b(require|import)\(\s*(?=(["'])\.[^"'\n]*\2\s*\+|`\.[^`]*\$\{)/g, "$1(String() + ");

function faultOf({ location, text }: Message): Fault[] {
  const file = location?.file.startsWith("source:") && location.file.slice("source:".length, -SUFFIX.length);
  return file
    ? [{ file, message: text.replace(/ in the configured target environment.*/, " in a package") }]
    : [];
}

export const IMPORT_META = { url: "file:///", env: {} };

/** Gives one ES module, or the files that esbuild refused. */
export async function buildBundle(
  entry: string,
  graph: ModuleGraph,
  { allowsTopLevelAwait, globals }: Settings,
): Promise<string | Fault[]> {
  const written = [entry, globals];
  const numberOf = (code: string): number =>
    written.includes(code) ? written.indexOf(code) : written.push(code) - 1;
  try {
    const { outputFiles } = await build({
      entryPoints: ["0"],
      inject: ["1"],
      bundle: true,
      format: "esm",
      // For a browser, esbuild would give `process.env.NODE_ENV` a value.
      platform: "neutral",
      target: "es2022",
      supported: { "top-level-await": allowsTopLevelAwait },
      define: {
        "import.meta": JSON.stringify(IMPORT_META),
        global: "globalThis",
        __dirname: '"/"',
        __filename: '"/index.js"',
      },
      tsconfigRaw: {},
      // The inspector shows the names of classes, so they are not shortened.
      minifyWhitespace: true,
      keepNames: true,
      legalComments: "none",
      logLevel: "silent",
      write: false,
      plugins: [
        {
          name: "project",
          setup(bundler) {
            bundler.onResolve({ filter: /^/ }, ({ path, importer, namespace, kind }) => {
              if (kind === "entry-point") return { path: path.replace("./", ""), namespace: "written" };
              const from = namespace === "source" ? importer.slice(0, -SUFFIX.length) : undefined;
              const target = graph.resolve(path, from, kind === "require-call" ? "require" : "import");
              return "file" in target
                ? { path: target.file + SUFFIX, namespace: "source" }
                : { path: String(numberOf(target.code)), namespace: "written" };
            });
            bundler.onLoad({ filter: /^/ }, ({ path, namespace }) => {
              if (namespace === "written") return { contents: written[Number(path)] };
              const file = path.slice(0, -SUFFIX.length);
              const contents = graph.read(file);
              const isJson = file.endsWith(".json") && !contents.startsWith("throw ");
              return isJson ? { contents, loader: "json" } : { contents: withoutPatterns(contents) };
            });
          },
        },
      ],
    });
    return outputFiles[0].text;
  } catch (error) {
    const faults = (error as Partial<BuildFailure>).errors?.flatMap(faultOf);
    if (!faults?.length) throw error;
    return faults;
  }
}
