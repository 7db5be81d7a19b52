import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "better-sqlite3",
  rank: 5,
  madeFrom: "@sqlite.org/sqlite-wasm",
  importedAs: { Database: "default" },
  steps: { copy: false },
};
