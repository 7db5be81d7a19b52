import { isOn, OPTION_NAMES, type OptionName, type Options, optionsInComments } from "@/lib/model/options";
import type { WorkbenchState } from "./state";

const COMMON: OptionName[] = [
  "strict",
  "noImplicitAny",
  "strictNullChecks",
  "noUncheckedIndexedAccess",
  "exactOptionalPropertyTypes",
  "experimentalDecorators",
];

export interface OptionSwitch {
  name: OptionName;
  isOn: boolean;
  isSetByCode: boolean;
}

/** The common options, and any other that the link, the draft or the code sets. */
export function optionSwitches({
  doc,
  text,
  settings,
}: Pick<WorkbenchState, "doc" | "text" | "settings">): OptionSwitch[] {
  const inCode = optionsInComments(text).options;
  const options = { ...settings?.options, ...inCode };
  // One that the link set keeps its row after it is turned off.
  const mentioned = { ...doc.settings?.options, ...options };
  const names = new Set<OptionName>([
    ...(settings?.language === "js" ? (["checkJs"] as const) : []),
    ...COMMON,
    ...OPTION_NAMES.filter((name) => name in mentioned),
  ]);
  return [...names].map((name) => ({ name, isOn: isOn(options, name), isSetByCode: name in inCode }));
}

/** An option that would have that value anyway is left unset, so that it goes on following `strict`. */
export function withOption(options: Options, name: OptionName, value: boolean, text: string): Options {
  const { [name]: _, ...others } = options;
  const isImplied = isOn({ ...others, ...optionsInComments(text).options }, name) === value;
  return isImplied ? others : { ...others, [name]: value };
}
