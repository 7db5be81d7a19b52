import ts from "typescript";
import type { Span, TextEdit } from "@/lib/model/text";

/** A cursor in the open file. */
export interface Place {
  service: ts.LanguageService;
  path: string;
  offset: number;
}

export interface Completion {
  name: string;
  kind: string;
  sortText: string;
  insertText?: string;
  replaces?: Span;
  deprecated: boolean;
  /** For a name that is not imported yet. */
  importFrom?: string;
  importEdit?: TextEdit;
}

export interface Explanation {
  signature: string;
  documentation: string;
}

export interface SignatureHelp {
  signatures: (Explanation & { parameters: { label: [number, number]; documentation: string }[] })[];
  activeSignature: number;
  activeParameter: number;
}

/** A definition outside the reader's code comes with the text around it, which `span` then points into. */
export interface Definition {
  span: Span;
  excerpt?: { path: string; text: string };
}

export type Rename =
  { span: Span; places: (Span & { prefix: string; suffix: string })[] } | { refusal: string };

const PREFERENCES: ts.UserPreferences = {
  includeCompletionsWithInsertText: true,
  includeAutomaticOptionalChainCompletions: true,
  providePrefixAndSuffixTextForRename: true,
};

const plain = ts.displayPartsToString;
const toSpan = ({ start, length }: ts.TextSpan): Span => ({ start, end: start + length });

function documentationOf(item: { documentation?: ts.SymbolDisplayPart[]; tags?: ts.JSDocTagInfo[] }): string {
  const tags = (item.tags ?? []).map(({ name, text }) => `*@${name}* ${plain(text)}`);
  return [plain(item.documentation), ...tags].filter(Boolean).join("\n\n");
}

export function completions(
  { service, path, offset }: Place,
  trigger: string | undefined,
  unimported: () => Completion[],
): Completion[] {
  const triggerCharacter = trigger as ts.CompletionsTriggerCharacter | undefined;
  const found = service.getCompletionsAtPosition(path, offset, { ...PREFERENCES, triggerCharacter });
  const inScope = (found?.entries ?? []).map((entry) => ({
    name: entry.name,
    kind: entry.kind,
    sortText: entry.sortText,
    insertText: entry.insertText,
    replaces: entry.replacementSpan && toSpan(entry.replacementSpan),
    deprecated: entry.kindModifiers?.includes("deprecated") ?? false,
  }));
  if (!found?.isGlobalCompletion) return inScope;
  const taken = new Set(inScope.map(({ name }) => name));
  return [...inScope, ...unimported().filter(({ name }) => !taken.has(name))];
}

export function completionDetails({ service, path, offset }: Place, name: string): Explanation | undefined {
  const details = service.getCompletionEntryDetails(
    path,
    offset,
    name,
    {},
    undefined,
    PREFERENCES,
    undefined,
  );
  return details && { signature: plain(details.displayParts), documentation: documentationOf(details) };
}

export function hover({ service, path, offset }: Place): (Explanation & Span) | undefined {
  const info = service.getQuickInfoAtPosition(path, offset);
  return (
    info && {
      ...toSpan(info.textSpan),
      signature: plain(info.displayParts),
      documentation: documentationOf(info),
    }
  );
}

export function signatureHelp({ service, path, offset }: Place): SignatureHelp | undefined {
  const help = service.getSignatureHelpItems(path, offset, undefined);
  if (!help) return undefined;
  const signatures = help.items.map((item) => {
    let signature = plain(item.prefixDisplayParts);
    const parameters = item.parameters.map((parameter, index) => {
      if (index > 0) signature += plain(item.separatorDisplayParts);
      const start = signature.length;
      signature += plain(parameter.displayParts);
      return {
        label: [start, signature.length] as [number, number],
        documentation: plain(parameter.documentation),
      };
    });
    return {
      signature: signature + plain(item.suffixDisplayParts),
      documentation: plain(item.documentation),
      parameters,
    };
  });
  return { signatures, activeSignature: help.selectedItemIndex, activeParameter: help.argumentIndex };
}

const EXCERPT_REACH = 4_000;

export function definitions({ service, path, offset }: Place): Definition[] {
  return (service.getDefinitionAtPosition(path, offset) ?? []).map(({ fileName, textSpan }) => {
    if (fileName === path) return { span: toSpan(textSpan) };
    const whole = service.getProgram()?.getSourceFile(fileName)?.text ?? "";
    const from = whole.lastIndexOf("\n", Math.max(0, textSpan.start - EXCERPT_REACH)) + 1;
    const to = whole.indexOf("\n", textSpan.start + EXCERPT_REACH);
    const start = Math.max(0, textSpan.start - from);
    return {
      span: { start, end: start + textSpan.length },
      excerpt: { path: fileName, text: whole.slice(from, to < 0 ? undefined : to) },
    };
  });
}

export function rename({ service, path, offset }: Place): Rename {
  const info = service.getRenameInfo(path, offset, PREFERENCES);
  if (!info.canRename) return { refusal: info.localizedErrorMessage };
  const found = service.findRenameLocations(path, offset, false, false, PREFERENCES) ?? [];
  if (found.some(({ fileName }) => fileName !== path))
    return { refusal: "This name is declared or used in another file, which cannot be changed from here." };
  return {
    span: toSpan(info.triggerSpan),
    places: found.map((place) => ({
      ...toSpan(place.textSpan),
      prefix: place.prefixText ?? "",
      suffix: place.suffixText ?? "",
    })),
  };
}
