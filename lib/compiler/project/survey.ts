import ts from "typescript";
import { findChains } from "@/lib/compiler/chains/find-chains";
import { lineAt } from "@/lib/compiler/chains/positions";
import { needsOf } from "@/lib/libraries/catalogue";
import { LIMIT_MESSAGES, LIMITS } from "@/lib/model/limits";
import { type Options, optionsInComments } from "@/lib/model/options";
import { type Language, type Source, textOf } from "@/lib/model/source";
import { freeNamesOf } from "./free-names";

/** What a source's syntax says, before any declarations are fetched. */
export interface Survey {
  file: ts.SourceFile;
  isLesson: boolean;
  language: Language;
  /** It parses only as this language, and another was asked for. */
  hasSwitched: boolean;
  options: Options;
  ignored: string[];
  /** The packages' versions that a share link names. */
  pins: Record<string, string>;
  /** JavaScript with no `import` or `export`. */
  isScript: boolean;
  hasJsx: boolean;
  /** With what `require` and JSX ask for. */
  imports: string[];
  freeNames: Map<string, ts.Identifier[]>;
  needsDocument: boolean;
}

export const JSX_RUNTIME = "react/jsx-runtime";

const PAGE_NAMES =
  /^(document|window|alert|confirm|prompt|(request|cancel)AnimationFrame|getComputedStyle|customElements|DOMParser|MutationObserver|Element|Document(Fragment)?|NodeList|(HTML|SVG)\w*Element|(Mouse|Keyboard|Input|Pointer|Focus)Event)$/;

export function parse(text: string, language: Language): ts.SourceFile {
  const settings = {
    languageVersion: ts.ScriptTarget.ESNext,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    // As the checker will, so that a top-level `await` is read as one.
    setExternalModuleIndicator: (file: ts.SourceFile) =>
      Object.assign(file, { externalModuleIndicator: true }),
  };
  return ts.createSourceFile(`main.${language}`, text, settings, true);
}

export const parses = (file: ts.SourceFile): boolean =>
  (file as ts.SourceFile & { parseDiagnostics: unknown[] }).parseDiagnostics.length === 0;

/** TypeScript and TSX read `<` differently, and a text that parses as only one of them is that one. */
export function parseEitherWay(text: string, asked: Language): [ts.SourceFile, Language] {
  const file = parse(text, asked);
  if (asked === "js" || parses(file) || !text.includes("<")) return [file, asked];
  const language = asked === "ts" ? "tsx" : "ts";
  const other = parse(text, language);
  return parses(other) ? [other, language] : [file, asked];
}

const holdsJsx = (node: ts.Node): boolean =>
  ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node) || !!ts.forEachChild(node, holdsJsx);

const isModuleSyntax = (node: ts.Statement): boolean =>
  ts.isImportDeclaration(node) ||
  ts.isExportDeclaration(node) ||
  ts.isExportAssignment(node) ||
  (ts.canHaveModifiers(node) &&
    !!ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword));

function importsOf(text: string, withRequire: boolean): string[] {
  if (!/\b(import|from|require)\b/.test(text)) return [];
  return ts
    .preProcessFile(text, true, withRequire)
    .importedFiles.map(({ fileName }) => fileName)
    .filter(Boolean);
}

/** Gives the limit that the text passes, if any. It only parses: binding a long chain would overflow the stack. */
export function surveyOf(source: Source): Survey | { refusal: string } {
  const text = textOf(source);
  if (text.length > LIMITS.sourceLength) return { refusal: LIMIT_MESSAGES.sourceLength };
  const settings = typeof source === "string" ? undefined : source;
  const [file, language] = settings
    ? parseEitherWay(text, settings.language ?? "ts")
    : [parse(text, "ts"), "ts" as const];
  const long = findChains(file).find((chain) => chain.links.length > LIMITS.linksInChain);
  if (long)
    return {
      refusal: LIMIT_MESSAGES.linksInChain(long.links.length, lineAt(file, long.head.getStart(file))),
    };

  const comments = optionsInComments(settings ? text : "");
  const hasJsx = language !== "ts" && holdsJsx(file);
  const imports = [...new Set([...importsOf(text, language === "js"), ...(hasJsx ? [JSX_RUNTIME] : [])])];
  const freeNames = freeNamesOf(file);
  return {
    file,
    isLesson: !settings,
    language,
    hasSwitched: language !== (settings?.language ?? "ts"),
    options: { ...settings?.options, ...comments.options },
    ignored: [...(settings?.ignored ?? []), ...comments.ignored],
    isScript: language === "js" && !file.statements.some(isModuleSyntax) && !/\bimport\.meta\b/.test(text),
    pins: settings?.packages ?? {},
    hasJsx,
    imports,
    freeNames,
    needsDocument:
      [...freeNames.keys()].some((name) => PAGE_NAMES.test(name)) ||
      imports.some((specifier) => needsOf(specifier) === "document"),
  };
}
