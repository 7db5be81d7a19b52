import { append } from "@/lib/sandbox/values/builtins";

/** The dialects that the program has made. Each has a `casing`, and a fragment or a column has neither. */
export const dialectsInUse: object[] = [];

/** Drizzle calls this, because of the edits in patches.ts. */
export function noteDialect(dialect: object): void {
  append(dialectsInUse, dialect);
}
