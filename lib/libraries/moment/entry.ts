import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "moment",
  rank: 11,
  paths: ["locale/*"],
  locales: { types: "export {};", isAutomatic: true },
  importedAs: { moment: "default" },
  steps: { copy: false },
};
