import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "d3-selection",
  rank: 14,
  importedAs: { d3: "namespace" },
  needs: "document",
  steps: { copy: false },
};
