import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "react",
  rank: 15,
  paths: ["jsx-runtime"],
  importedAs: { React: "default" },
  needs: "web-types",
};
