import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "hono",
  rank: 12,
  paths: ["client", "cookie", "cors", "factory", "http-exception", "logger", "testing", "validator"],
  needs: "web-types",
  importsFrom: ["client", "factory", "http-exception", "validator"],
  steps: { copy: false, except: ["basePath"], typesChanges: true },
};
