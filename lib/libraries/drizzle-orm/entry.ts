import { EXECUTE_QUERY } from "@/lib/libraries/shared/endings";
import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "drizzle-orm",
  rank: 4,
  paths: ["pg-core", "mysql-core", "sqlite-core", "better-sqlite3", "pg-proxy", "mysql-proxy"],
  importsFrom: ["pg-core", "sqlite-core", "mysql-core", "better-sqlite3"],
  neverOffered: ["Result"],
  uses: { "better-sqlite3": "better-sqlite3" },
  standsFor: [{ label: "row", path: "_ result []" }],
  steps: { copy: false, ending: EXECUTE_QUERY },
};
