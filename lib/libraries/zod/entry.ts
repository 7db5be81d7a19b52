import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "zod",
  rank: 2,
  paths: ["mini", "v3", "v4", "v4/core", "v4/mini", "v4-mini", "locales", "v4/locales"],
  wholeExport: "z",
  standsFor: [
    { label: "output", path: "_zod output" },
    { label: "input", path: "_zod input" },
    { label: "output", path: "_output" },
    { label: "input", path: "_input" },
  ],
  steps: {
    copy: true,
    except: ["register", "add", "remove", "clear", "apply", "brand", "finite"],
    registersBy: { method: "meta", key: "id" },
  },
};
