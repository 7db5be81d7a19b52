import type { languages } from "monaco-editor/editor";
import { fenced } from "@/lib/model/text";
import { ask, prose } from "./ask";
import { codeActionProvider } from "./code-action-provider";
import { completionProvider } from "./completion-provider";
import { LANGUAGE, type Monaco, rangeOf } from "./monaco-types";
import { definitionProvider, renameProvider } from "./navigation-providers";

const hoverProvider: languages.HoverProvider = {
  async provideHover(model, position) {
    const found = await ask(model, position, (compiler, source, offset) => compiler.hover(source, offset));
    if (!found) return undefined;
    return {
      range: rangeOf(model, found),
      contents: [{ value: fenced(found.signature, LANGUAGE) }, prose(found.documentation)],
    };
  },
};

const signatureHelpProvider: languages.SignatureHelpProvider = {
  signatureHelpTriggerCharacters: ["(", ","],
  signatureHelpRetriggerCharacters: [")"],
  async provideSignatureHelp(model, position) {
    const help = await ask(
      model,
      position,
      (compiler, source, offset) => compiler.signatureHelp(source, offset),
      {
        survivesEdits: true,
      },
    );
    if (!help) return undefined;
    const signatures = help.signatures.map(({ signature, documentation, parameters }) => ({
      label: signature,
      documentation,
      parameters,
    }));
    return { value: { ...help, signatures }, dispose() {} };
  },
};

export function registerProviders(monaco: Monaco): void {
  const { languages } = monaco;
  languages.registerCompletionItemProvider(LANGUAGE, completionProvider(monaco));
  languages.registerHoverProvider(LANGUAGE, hoverProvider);
  languages.registerSignatureHelpProvider(LANGUAGE, signatureHelpProvider);
  languages.registerDefinitionProvider(LANGUAGE, definitionProvider(monaco));
  languages.registerRenameProvider(LANGUAGE, renameProvider);
  languages.registerCodeActionProvider(LANGUAGE, codeActionProvider, {
    providedCodeActionKinds: ["quickfix", "refactor.rewrite"],
  });
}
