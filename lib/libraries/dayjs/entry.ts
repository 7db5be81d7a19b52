import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "dayjs",
  rank: 10,
  paths: ["plugin/*", "locale/*"],
  importedAs: { dayjs: "default" },
  steps: { copy: true, except: ["extend", "locale"] },
};
