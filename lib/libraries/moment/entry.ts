import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "moment",
  rank: 11,
  importedAs: { moment: "default" },
  steps: { copy: false },
};
