import type { Patch } from "@/lib/model/library";

const after = (find: string, added: string): Patch => ({
  file: "hono/dist/hono-base.js",
  find,
  replacement: find + added,
});

export const patches: Patch[] = [
  after(
    'import { compose } from "./compose.js";',
    `import { noteUse } from ${JSON.stringify(`${import.meta.dirname}/middleware.ts`)};`,
  ),
  after('this.#addRoute("ALL", this.#path, handler);', "noteUse(this.routes);"),
  after("subApp.#addRoute(r.method, r.path, handler, r.basePath);", "noteUse(subApp.routes, r);"),
];
