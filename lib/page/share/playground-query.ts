// The query of a link from or to the TypeScript Playground.
import { isOn, OPTION_NAMES, readOptions } from "@/lib/model/options";
import { languageOfExtension, type Settings } from "@/lib/model/source";
import { savedSettings } from "./saved-settings";

export function readQuery(query: string): Settings {
  // Copied out of HTML, a link has `&amp;` for `&`.
  const pairs = new URLSearchParams(query.replaceAll("&amp;", "&"));
  const { options, ignored } = readOptions(pairs);
  const language =
    pairs.get("useJavaScript") === "true" ? "js" : languageOfExtension(pairs.get("filetype") ?? "");
  return { ...savedSettings({ language, options }), ...(ignored.length > 0 && { ignored }) };
}

export function writeQuery({ language = "ts", options = {} }: Settings): string {
  // ESNext, and every file a module. `jsx=0` lets `<T>(x: T) => x` parse, and `jsx=4` needs no import of React.
  const pairs = new URLSearchParams({
    target: "99",
    moduleDetection: "3",
    jsx: language === "ts" ? "0" : "4",
  });
  if (language === "js") pairs.set("filetype", "js");
  for (const name of OPTION_NAMES) {
    // The Playground's defaults need not be ours, so what follows from `strict` or the language is spelled out.
    const isImplied = isOn(options, name) !== isOn({}, name) || (name === "checkJs" && language === "js");
    if (name in options || isImplied) pairs.set(name, String(isOn(options, name)));
  }
  return pairs.toString();
}
