import type { LensKit } from "@/lib/sandbox/values/lens-kit";
import { listItems } from "@/lib/libraries/shared/list-items";
import { boundText } from "./rules";

/** The source of the function that Zod wraps around a message given as a string. */
const FIXED_MESSAGE = /^\(\)=>params\d*$/;

function complaint(kit: LensKit, issue: unknown): string {
  const { field, show, source } = kit;
  const word = (key: string): string => {
    const value = field(issue, key);
    return typeof value === "string" ? value : show(value);
  };
  if (typeof field(issue, "message") === "string") return word("message");
  const makeMessage = field(field(field(field(issue, "inst"), "_zod"), "def"), "error");
  if (FIXED_MESSAGE.test(source(makeMessage))) return (makeMessage as () => string)();

  const list = (key: string, separator: string): string =>
    listItems(kit, field(issue, key))
      .map((value) => show(value))
      .join(separator);
  const isInclusive = field(issue, "inclusive") !== false;
  switch (field(issue, "code")) {
    case "invalid_type":
      return `expected ${word("expected")}`;
    case "too_small":
      return `too small (${boundText("min", word("minimum"), isInclusive)})`;
    case "too_big":
      return `too big (${boundText("max", word("maximum"), isInclusive)})`;
    case "invalid_format":
      return `fails the ${word("format").replaceAll("_", " ")} rule`;
    case "not_multiple_of":
      return `not a multiple of ${word("divisor")}`;
    case "unrecognized_keys":
      return `unknown keys ${list("keys", ", ")}`;
    case "invalid_value":
      return `expected ${list("values", " | ")}`;
    case "invalid_union":
      return "fits no option";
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
