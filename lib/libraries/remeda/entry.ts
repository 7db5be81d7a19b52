import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "remeda",
  rank: 8,
  importedAs: { R: "namespace" },
  steps: { copy: true, runsCallbacks: true, except: ["forEach", "forEachObj", "tap"] },
};
