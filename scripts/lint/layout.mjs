// The lint rule that holds lib/ to its layout. docs/architecture.md says what each folder is for.
import path from "node:path";

/** What each place may import besides itself and `model`. `types` allows `import type` alone. */
const PLACES = {
  model: {},
  sandbox: {},
  libraries: { sandbox: "all" },
  present: { libraries: "all" },
  compiler: { libraries: "all" },
  packages: { libraries: "all" },
  host: {},
  page: { libraries: "all", present: "all", host: "all", compiler: "types", packages: "types" },
  node: { libraries: "all", present: "all", host: "all", compiler: "all" },
  cli: { libraries: "all", compiler: "all", packages: "all", sandbox: "types" },
};

/**
 * Every folder. One may import only from those before it, and a folder's own folders stand next to it,
 * so no two import each other at any depth.
 */
export const FOLDERS = [
  "model",
  "model/site",
  "sandbox/values",
  "sandbox/errors",
  "sandbox/evidence",
  "sandbox/modules",
  "sandbox/tracer",
  "sandbox/console",
  "sandbox/globals",
  "sandbox/checks",
  "sandbox/document",
  "sandbox",
  "libraries/shared",
  "libraries/*",
  "libraries",
  "present/types",
  "present",
  "compiler/chains",
  "compiler/project",
  "compiler/flow",
  "compiler/explain/origins",
  "compiler/explain",
  "compiler/pitfalls/fixes",
  "compiler/pitfalls/rules",
  "compiler/pitfalls",
  "compiler/refactorings",
  "compiler/instrument",
  "compiler/emit",
  "compiler/exercises",
  "compiler/samples/code",
  "compiler/samples/kits",
  "compiler/samples",
  "compiler/packages",
  "compiler/service",
  "packages",
  "host",
  "page/release",
  "page/engine",
  "page/files",
  "page/search",
  "page/share",
  "page/storage",
  "page/workbench",
  "page/editor",
  "page/local",
  "node",
  "node/lessons",
  "cli/files",
  "cli/bundle",
  "cli",
];

/** Packages that tie a file to a place. @type {[RegExp, string[]][]} */
const PACKAGES = [
  [/^typescript$/, ["compiler", "node", "cli"]],
  [/^(react|react-dom|next|zustand|monaco-editor|@monaco-editor\/react)(\/|$)/, ["page"]],
  [/^node:/, ["node", "cli"]],
];
/** The runtime's entry for Node's worker threads. */
const NODE_ENTRY = "lib/sandbox/node-entry.ts";

/** The top of lib/sandbox/ holds the runtime's entries and the start that they share. */
const LOOSE_IN_SANDBOX = /^lib\/sandbox\/(?!start\.ts$|[^/]+-entry\.ts$)[^/]+$/;
/** It keeps no state, so a library's bundle may have its own copy. The rest of the runtime arrives in a kit. */
const STATELESS_RUNTIME = "lib/sandbox/values/builtins";

/** Every library's folder counts as `libraries/*`. @param {string} file @returns {string} */
const folderOf = (file) =>
  path.posix
    .dirname(file)
    .replace(/^lib\/?/, "")
    .replace(/^libraries\/(?!shared$)[^/]+$/, "libraries/*");

/**
 * Where a file of lib/libraries/ runs: `data` anywhere, `patches` in the build, `sandboxed` in its library's bundle.
 * @param {string} file
 * @returns {"data" | "patches" | "sandboxed" | undefined}
 */
function libraryRoleOf(file) {
  const name = /^lib\/libraries\/(.+?)(\.ts)?$/.exec(file)?.[1];
  if (!name) return undefined;
  if (/^([^/]+|[^/]+\/(entry|sample)|shared\/endings)$/.test(name)) return "data";
  return name.endsWith("/patches") ? "patches" : "sandboxed";
}

/**
 * Keeps libraries apart, and their code out of the page's and the compiler's bundles.
 * @param {string} file
 * @param {string} target A file from the project's root, or a package.
 * @param {boolean} isTypeOnly
 * @returns {string | undefined}
 */
function libraryFault(file, target, isTypeOnly) {
  const [role, targetRole] = [file, target].map(libraryRoleOf);
  if (targetRole === "patches") return "Only the build loads a library's patches, and it finds them by name.";
  if (targetRole === "sandboxed" && role !== "sandboxed")
    return "A library's lens and modules run only in the sandbox. Import lib/libraries/catalogue.";
  if (role && role !== "sandboxed" && targetRole !== "data" && !target.startsWith("lib/model/"))
    return "Entries and patches are plain data, and import only lib/model/ and other data.";
  const isInLibrary = folderOf(target) === "libraries/*";
  const isSampleForKit = /\/sample(\.ts)?$/.test(target) && file.startsWith("lib/compiler/samples/");
  if (
    isInLibrary &&
    !isSampleForKit &&
    file !== "lib/libraries/entries.ts" &&
    path.posix.dirname(file) !== path.posix.dirname(target)
  )
    return "A library's folder is private. Use lib/libraries/catalogue or lib/libraries/shared/.";
  if (role && target.startsWith("lib/sandbox/") && !isTypeOnly && target !== STATELESS_RUNTIME)
    return "A library's bundle would get a second copy of that part of the runtime. Use the kit.";
}

/**
 * Why `file` may not import `specifier`, if it may not.
 * @param {string} file From the project's root, with forward slashes.
 * @param {string} specifier
 * @param {boolean} isTypeOnly
 * @returns {string | undefined}
 */
export function layoutFault(file, specifier, isTypeOnly) {
  const from = folderOf(file);
  const place = /** @type {keyof typeof PLACES} */ (from.split("/")[0]);
  if (!/^(\.|@\/)/.test(specifier)) {
    const places = PACKAGES.find(([names]) => names.test(specifier))?.[1];
    const isAllowed = !places || places.includes(place) || file === NODE_ENTRY;
    return isAllowed
      ? libraryFault(file, specifier, isTypeOnly)
      : `lib/${place}/ does not run where "${specifier}" is available.`;
  }
  const target = specifier.startsWith("@/")
    ? specifier.slice(2)
    : path.posix.join(path.posix.dirname(file), specifier);
  if (!target.startsWith("lib/")) return "lib/ imports nothing from the rest of the project.";

  const to = folderOf(target);
  const unlisted = [from, to].find((folder) => !FOLDERS.includes(folder));
  if (unlisted !== undefined) return `lib/${unlisted} is not among the folders in scripts/lint/layout.mjs.`;

  const [other] = to.split("/");
  const access = /** @type {Record<string, string>} */ ({ ...PLACES[place], model: "all", [place]: "all" })[
    other
  ];
  if (!access) return `lib/${place}/ may not import lib/${other}/.`;
  if (access === "types" && !isTypeOnly) return `lib/${place}/ may import only types from lib/${other}/.`;
  if (FOLDERS.indexOf(to) > FOLDERS.indexOf(from))
    return `lib/${from}/ may not import lib/${to}/, which comes after it in scripts/lint/layout.mjs.`;
  return libraryFault(file, target, isTypeOnly);
}

/** @type {import("eslint").Rule.RuleModule} */
export const layoutRule = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const file = path.relative(context.cwd, context.filename).replaceAll(path.sep, "/");
    /** @param {any} node An import or a re-export. */
    function check(node) {
      if (typeof node.source?.value !== "string") return;
      const message = layoutFault(file, node.source.value, (node.importKind ?? node.exportKind) === "type");
      if (message) context.report({ node, message });
    }
    return {
      Program(node) {
        if (LOOSE_IN_SANDBOX.test(file))
          context.report({ node, message: "Only entry files stand at the top of lib/sandbox/." });
      },
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
