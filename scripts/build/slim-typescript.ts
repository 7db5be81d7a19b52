// TypeScript ships as one CommonJS file that no bundler can trim. This turns it into a module in which
// esbuild can see what the site never calls: the server, the build tools, code fixes and old targets.
// No code that remains is changed, apart from how it refers to other parts. It is tied to the pinned
// version, and fails the build if the file's shape changes.
import fs from "node:fs";
import path from "node:path";
import type { Plugin } from "esbuild";
import ts from "typescript";
import { cache } from "@/lib/node/cache";
import { ROOT } from "@/lib/node/paths";
import { filesUnder } from "./files";

/** Reached only with other compiler options, or from Node. */
const NEVER_CALLED = [
  ...["ES2015", "ES2016", "ES2017", "ES2018", "ES2019", "ES2020", "ES2021"].map(
    (target) => `transform${target}`,
  ),
  "transformGenerators",
  "transformSystemModule",
  "transformDeclarations",
];

const wordsIn = (text: string): Set<string> => new Set(text.match(/[\w$]+/g));

function between(text: string, from: string, to: string): string {
  const [start, end] = [text.indexOf(from), text.lastIndexOf(to)];
  if (start < 0 || end < start) throw new Error(`typescript.js no longer has "${from}" before "${to}".`);
  return text.slice(start, end);
}

/** Keeps the service's methods that `used` names, and the inner functions that those reach. */
function trimLanguageService(
  service: ts.FunctionDeclaration,
  file: ts.SourceFile,
  used: Set<string>,
): string {
  const statements = service.body?.statements ?? [];
  const inner = new Map(
    [...statements].filter(ts.isFunctionDeclaration).map((node) => [node.name?.text, node.getText(file)]),
  );
  const rest = [...statements]
    .filter((node) => !ts.isFunctionDeclaration(node))
    .map((node) => {
      const text = node.getText(file);
      return text.startsWith("const ls = {")
        ? text.replace(/^ {4}(\w+).*\n/gm, (line, name: string) => (used.has(name) ? line : ""))
        : text;
    });
  const kept = new Set(rest);
  for (const text of kept) for (const word of wordsIn(text)) kept.add(inner.get(word) ?? "");
  return `${file.text.slice(service.getStart(file), service.body?.pos)} {\n${[...kept].join("\n")}\n}`;
}

/** One variable a message lets esbuild drop and rename them. Their keys only serve translations. */
function splitMessages(node: ts.VariableStatement, file: ts.SourceFile): string {
  const table = node.declarationList.declarations[0].initializer as ts.ObjectLiteralExpression;
  return table.properties
    .filter(ts.isPropertyAssignment)
    .map(
      ({ name, initializer }) =>
        `var Diagnostics$${name.getText(file)} = /* @__PURE__ */ ${initializer.getText(file).replace(/"\w+"/, "0")};`,
    )
    .join("\n");
}

function trimStatement(node: ts.Statement, file: ts.SourceFile, used: Set<string>): string {
  const text = node.getText(file);
  if (/^(registerCodeFix|registerRefactor|__export)\(/.test(text)) return "";
  // The codes for which a fix can add `@ts-ignore`.
  if (ts.isVariableStatement(node) && text.includes("Object.keys(Diagnostics)")) return "";
  if (text.startsWith("var sys = ")) return "var sys;";
  if (ts.isVariableStatement(node) && text.startsWith("var Diagnostics = ")) return splitMessages(node, file);
  // Reading a message's code or text looks like a side effect, which would keep the message.
  if (/^var \w+ = [^]*(Diagnostics\.\w+\.code|getLocaleSpecificMessage\()/.test(text))
    return text.replace(/^(var \w+ = )([^]*);$/, "$1/* @__PURE__ */ (() => ($2))();");
  // What `tsc --help` says of each option.
  if (/^var \w*[oO]ption\w* = /.test(text))
    return text.replace(/^ +(category|description|defaultValueDescription): Diagnostics\.\w+,?$/gm, "");
  if (!ts.isFunctionDeclaration(node) || !node.name) return text;
  if (node.name.text === "createLanguageService") return trimLanguageService(node, file, used);
  const { text: name } = node.name;
  return NEVER_CALLED.includes(name)
    ? `function ${name}() { throw new Error("${name} is left out of this build."); }`
    : text;
}

/** `ownSource` is all the code that will call it. */
function slimTypeScript(ownSource: string): string {
  const whole = fs.readFileSync(path.join(ROOT, "node_modules/typescript/lib/typescript.js"), "utf8");
  const namespaces = new Map<string, string>();
  for (const [, namespace, table] of whole.matchAll(/^__export\((\w+), \{\n([^]*?)^\}\);/gm)) {
    for (const [, name, local] of table.matchAll(/(\w+): \(\) => (\w+)/g))
      namespaces.set(`${namespace}.${name}`, local);
  }

  const file = ts.createSourceFile(
    "typescript.js",
    between(whole, "// src/compiler/corePublic.ts", "// src/server/_namespaces/ts.ts"),
    ts.ScriptTarget.ESNext,
  );
  const used = wordsIn(ownSource);
  const body = file.statements
    .map((node) => trimStatement(node, file, used))
    .join("\n")
    .replace(/(?<![\w$.])Diagnostics\.(?=\w)/g, "Diagnostics$$")
    .replace(/\bts_\w+_exports\d?\.\w+/g, (member) => namespaces.get(member) ?? member);

  const api = [...new Set(ownSource.match(/(?<=\bts\.)\w+/g))].flatMap((name) => {
    const local = namespaces.get(`typescript_exports.${name}`);
    return local ? `${name}: ${local}` : [];
  });
  return `${body}\nexport default { ${api.join(", ")} };`;
}

export const slimTypeScriptPlugin: Plugin = {
  name: "slim-typescript",
  setup(bundler) {
    bundler.onLoad({ filter: /node_modules.typescript.lib.typescript\.js$/ }, async () => {
      const lib = path.join(ROOT, "lib");
      const sources = filesUnder(lib)
        .filter((file) => file.endsWith(".ts") && !/^(cli|node|page)\/|testing\/|\.test\./.test(file))
        .map((file) => fs.readFileSync(path.join(lib, file), "utf8"));
      const trim = (): string => slimTypeScript(sources.join("\n"));
      return { contents: await cache.get(["slim TypeScript"], trim) };
    });
  },
};
