import type { languages } from "monaco-editor/editor";
import type * as Entry from "./monaco-entry";
import { LANGUAGE, type Monaco } from "./monaco-types";

/** The name in a call is coloured, as it is in the lessons' static code. */
const CALL: languages.IMonarchLanguageRule = [
  /#?[a-z_$][\w$]*(?=\(|<[^<>()]*>\()/,
  { cases: { "@keywords": "keyword", "@default": "function" } },
];
/** After a dot, `get`, `from` and `catch` are names like any other. */
const MEMBER_CALL: languages.IMonarchLanguageRule = [
  /(\.)(#?[a-z_$][\w$]*)(?=[(<])/,
  ["delimiter", "function"],
];

export function registerLanguage(monaco: Monaco, { conf, language }: typeof Entry.grammar): void {
  monaco.languages.register({ id: LANGUAGE });
  monaco.languages.setLanguageConfiguration(LANGUAGE, conf);
  monaco.languages.setMonarchTokensProvider(LANGUAGE, {
    ...language,
    tokenizer: { ...language.tokenizer, common: [MEMBER_CALL, CALL, ...language.tokenizer.common] },
  });
}
