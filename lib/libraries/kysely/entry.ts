import { EXECUTE_QUERY } from "@/lib/libraries/shared/endings";
import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "kysely",
  rank: 3,
  paths: ["helpers/sqlite", "helpers/postgres", "helpers/mysql", "helpers/mssql"],
  standsFor: [{ label: "row", path: "execute () await []" }],
  steps: { copy: true, except: ["$call"], ending: EXECUTE_QUERY },
};
