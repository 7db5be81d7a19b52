import type { LensKit } from "@/lib/sandbox/values/lens-kit";
import { listItems } from "@/lib/libraries/shared/list-items";
import { fixedMessages } from "./failures";
import { boundText, limitText } from "./rules";

/** The reader's message, if it was given as text. As in Zod, that of a check comes before that of its schema. */
function fixedMessage({ field }: LensKit, issue: unknown): unknown {
  const errorOf = (key: string): unknown => field(field(field(field(issue, key), "_zod"), "def"), "error");
  const makeMessage = errorOf("inst") ?? errorOf("schema");
  return field(issue, "message") || field(fixedMessages.get(makeMessage as object), "error");
}

function complaint(kit: LensKit, issue: unknown): string {
  const { field, show } = kit;
  const word = (key: string): string => {
    const value = field(issue, key);
    return typeof value === "string" ? value : show(value);
  };
  const message = fixedMessage(kit, issue);
  if (typeof message === "string" && message !== "") return message;

  const list = (key: string, separator: string): string =>
    listItems(kit, field(issue, key))
      .map((value) => show(value))
      .join(separator);
  const isInclusive = field(issue, "inclusive") !== false;
  const bound = (side: "min" | "max"): string => {
    const limit = limitText(kit, field(issue, `${side}imum`), field(issue, "origin") === "date");
    return field(issue, "exact") === true ? `exactly ${limit}` : boundText(side, limit, isInclusive);
  };
  switch (field(issue, "code")) {
    case "invalid_type":
      return word("expected") === "nonoptional" ? "required" : `expected ${word("expected")}`;
    case "too_small":
      return `too small (${bound("min")})`;
    case "too_big":
      return `too big (${bound("max")})`;
    case "invalid_format":
      return `fails the ${word("format").replaceAll("_", " ")} rule`;
    case "not_multiple_of":
      return `not a multiple of ${word("divisor")}`;
    case "unrecognized_keys":
      return `unknown keys ${list("keys", ", ")}`;
    case "invalid_value":
      return `expected ${list("values", " | ")}`;
    case "invalid_union":
      return isInclusive ? "fits no option" : "fits more than one option";
    case "custom":
      return "fails a refinement";
    default:
      return word("code").replaceAll("_", " ");
  }
}

/** An issue that has no message yet is put in our words, since Zod's would come from the reader's error functions. */
export function issuesText(kit: LensKit, issues: unknown): string {
  return listItems(kit, issues)
    .map((issue) => {
      const path = listItems(kit, kit.field(issue, "path"))
        .map((key) => (typeof key === "string" ? key : kit.show(key)))
        .join(".");
      return (path && `${path}: `) + complaint(kit, issue);
    })
    .join("; ");
}
