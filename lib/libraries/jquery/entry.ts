import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "jquery",
  rank: 13,
  importedAs: { $: "default", jQuery: "default" },
  needs: "document",
  steps: { copy: false },
};
