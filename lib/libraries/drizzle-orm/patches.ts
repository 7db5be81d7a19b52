import type { Patch } from "@/lib/model/library";

const IMPORT = `import { noteDialect } from ${JSON.stringify(`${import.meta.dirname}/dialects.ts`)};`;

export const patches: Patch[] = ["pg", "mysql", "sqlite"].flatMap((core) =>
  [
    ["import { CasingCache }", IMPORT],
    ["this.casing = new CasingCache(", "noteDialect(this);"],
  ].map(([find, added]) => ({
    file: `drizzle-orm/${core}-core/dialect.js`,
    find,
    replacement: added + find,
  })),
);
