import type { Patch } from "@/lib/model/library";

const file = "kysely/dist/esm/query-executor/default-query-executor.js";

export const patches: Patch[] = [
  {
    file,
    find: "export class ",
    replacement: `import { noteExecutor } from ${JSON.stringify(`${import.meta.dirname}/executors.ts`)}; export class `,
  },
  {
    file,
    find: "this.#compiler = compiler;",
    replacement: "this.#compiler = compiler; noteExecutor(compiler, plugins);",
  },
];
