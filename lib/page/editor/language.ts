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

/** A tag's name has the colour of a type, which also suits the `<Name>` of a type argument. */
const JSX: languages.IMonarchLanguageRule[] = [
  // The apostrophe of `don't` opens no string, and a closing tag no regular expression.
  [/[A-Za-z]+'(?:s|t|d|m|re|ve|ll)\b(?!')/, ""],
  [/(<\/)([\w.:-]*)(?=>)/, ["delimiter", "type"]],
  [
    /(<)([a-z][\w.:-]*)(?=\s*\/?>(?!=)|\s+[\w{]|$)/,
    ["delimiter", { cases: { "@keywords": "keyword", "@default": "type" } }],
  ],
  // Otherwise `><` is read as one operator.
  [/\/?>(?=<)/, "delimiter"],
];

export function registerLanguage(monaco: Monaco, { conf, language }: typeof Entry.grammar): void {
  monaco.languages.register({ id: LANGUAGE });
  monaco.languages.setLanguageConfiguration(LANGUAGE, conf);
  monaco.languages.setMonarchTokensProvider(LANGUAGE, {
    ...language,
    tokenizer: {
      ...language.tokenizer,
      common: [...JSX, MEMBER_CALL, CALL, ...language.tokenizer.common],
    },
  });
}
