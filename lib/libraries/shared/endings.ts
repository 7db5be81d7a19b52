// Data that several entries share.
import type { Ending } from "@/lib/model/library";

export const EXECUTE_QUERY: Ending = {
  method: "execute",
  warning: "This query is built but never sent to the database. End it with `execute()`, and await that.",
  isAwaited: true,
};
