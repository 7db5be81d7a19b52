import type { LensKit } from "@/lib/sandbox/values/lens-kit";

const MOST_PARAMETERS = 100;

/** The note on a fragment that could belong to databases that write SQL differently. */
export const UNKNOWN_DIALECT = "dialect not known";

export class NeedsReadersCode extends Error {}
export class TooLarge extends Error {}

/** Why there is no SQL. */
export function excuseFor(error: unknown): string {
  if (error instanceof NeedsReadersCode) return "SQL not shown: building it would run your code";
  if (error instanceof TooLarge) return "SQL not shown: the query is too large";
  return `SQL cannot be built: ${oneLine((error as Error).message)}`;
}

/** Keeps the spaces in strings and quoted names, and keeps a `--` comment from swallowing what follows it. */
const oneLine = (sql: string): string =>
  sql
    .replace(/'[^']*'|"[^"]*"|`[^`]*`|--(.*)\n\s*|(\s+)/g, (text, comment?: string, space?: string) => {
      if (comment !== undefined) return `/* ${comment.trim()} */ `;
      return space ? " " : text.replaceAll("\n", "\\n");
    })
    .trim();

/** A parameter may hold the very builder that is being shown. */
let isShowing = false;

function listText(
  { field }: LensKit,
  parameters: readonly unknown[],
  show: (value: unknown) => string,
): string {
  if (isShowing) return "[ … ]";
  isShowing = true;
  try {
    const count = field(parameters, "length") as number;
    const texts = Array.from({ length: count > MOST_PARAMETERS ? MOST_PARAMETERS : count }, (_, at) =>
      show(field(parameters, at)),
    );
    return `[ ${texts.join(", ")}${count > texts.length ? `, … ${count - texts.length} more` : ""} ]`;
  } finally {
    isShowing = false;
  }
}

/** `select "id" from "item" where "price" > ? -- [ 5 ] (a note)` */
export function sqlText(
  kit: LensKit,
  sql: string,
  parameters: readonly unknown[] = [],
  notes: string[] = [],
  show: (value: unknown) => string = kit.show,
): string {
  const remarks = [
    kit.field(parameters, "length") ? listText(kit, parameters, show) : "",
    notes.length > 0 ? `(${notes.join(", ")})` : "",
  ].filter((remark) => remark !== "");
  return oneLine(sql) + (remarks.length > 0 ? ` -- ${remarks.join(" ")}` : "");
}
