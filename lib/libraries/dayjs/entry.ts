import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "dayjs",
  rank: 10,
  paths: ["plugin/*", "locale/*"],
  locales: { types: "declare const locale: ILocale; export = locale;" },
  importedAs: { dayjs: "default" },
  plugins: { folder: "plugin", addedBy: "extend" },
  steps: { copy: true, except: ["extend"], mutatesWith: "badMutable" },
};
