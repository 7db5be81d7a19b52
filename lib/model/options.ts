// The compiler options that a reader can set, named as in tsconfig.json and in the TypeScript Playground's links.

const STRICT_FAMILY = [
  "noImplicitAny",
  "noImplicitThis",
  "strictBindCallApply",
  "strictBuiltinIteratorReturn",
  "strictFunctionTypes",
  "strictNullChecks",
  "strictPropertyInitialization",
  "useUnknownInCatchVariables",
] as const;

export const OPTION_NAMES = [
  "strict",
  ...STRICT_FAMILY,
  "allowUnreachableCode",
  "allowUnusedLabels",
  "checkJs",
  "emitDecoratorMetadata",
  "erasableSyntaxOnly",
  "exactOptionalPropertyTypes",
  "experimentalDecorators",
  "noFallthroughCasesInSwitch",
  "noImplicitOverride",
  "noImplicitReturns",
  "noPropertyAccessFromIndexSignature",
  "noUncheckedIndexedAccess",
  "noUnusedLocals",
  "noUnusedParameters",
  "useDefineForClassFields",
] as const;

export type OptionName = (typeof OPTION_NAMES)[number];
export type Options = Partial<Record<OptionName, boolean>>;

/** These would change the types or the errors. Every other name, such as `target`, passes in silence. */
const IGNORED = [
  "allowUmdGlobalAccess",
  "baseUrl",
  "filename",
  "importsNotUsedAsValues",
  "isolatedDeclarations",
  "isolatedModules",
  "jsxFactory",
  "jsxFragmentFactory",
  "jsxImportSource",
  "keyofStringsOnly",
  "lib",
  "noLib",
  "noStrictGenericChecks",
  "paths",
  "preserveValueImports",
  "reactNamespace",
  "suppressExcessPropertyErrors",
  "suppressImplicitAnyIndexErrors",
  "types",
  "verbatimModuleSyntax",
];

export function isOn(options: Options, name: OptionName): boolean {
  const followsStrict = STRICT_FAMILY.some((member) => member === name);
  const isOnAtFirst = name === "strict" || name === "useDefineForClassFields";
  return options[name] ?? (followsStrict ? isOn(options, "strict") : isOnAtFirst);
}

export interface ReadOptions {
  options: Options;
  /** Those that would matter. */
  ignored: string[];
}

export function readOptions(pairs: Iterable<readonly [name: string, value: string]>): ReadOptions {
  const options: Options = {};
  const ignored = new Set<string>();
  for (const [written, text] of pairs) {
    const isWritten = (name: string): boolean => name.toLowerCase() === written.toLowerCase();
    const value = text.trim().toLowerCase();
    const name = OPTION_NAMES.find(isWritten);
    if (name && ["true", "false", ""].includes(value)) options[name] = value !== "false";
    else if (name) ignored.add(`${name}: ${text.slice(0, 20)}`);
    else if (value !== "false") for (const other of IGNORED.filter(isWritten)) ignored.add(other);
  }
  return { options, ignored: [...ignored] };
}

/** Reads the `// @name: value` lines of a text. They win over the options of a link or the panel. */
export function optionsInComments(text: string): ReadOptions {
  const lines = text.matchAll(/^[ \t]*\/\/[ \t]*@(\w+)(?:[ \t]*:[ \t]*(\S*).*|[ \t]*)$/gm);
  const { options, ignored } = readOptions(
    Array.from(lines, ([, name, value = ""]) => [name, value] as const),
  );
  return { options, ignored: ignored.map((name) => `@${name}`) };
}

export function ignoredOptionsMessage(names: string[]): string {
  const list = new Intl.ListFormat("en").format(names.map((name) => `\`${name}\``));
  const oneFile = names.includes("@filename") ? " All the code is read as one file." : "";
  return `${list} ${names.length === 1 ? "is" : "are"} ignored here, so types and errors may differ from the TypeScript Playground's.${oneFile}`;
}

/** Those of a project's options that a link can carry. */
export const honouredAmong = (all: Record<string, unknown>): Options =>
  Object.fromEntries(
    OPTION_NAMES.flatMap((name) => (typeof all[name] === "boolean" ? [[name, all[name]]] : [])),
  );
