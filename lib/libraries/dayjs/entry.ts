import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "dayjs",
  rank: 10,
  paths: ["plugin/*", "locale/*"],
  locales: { types: "declare const locale: ILocale; export = locale;" },
  importedAs: { dayjs: "default" },
  steps: { copy: true, except: ["extend", "locale"] },
};
