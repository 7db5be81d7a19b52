import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "lodash",
  rank: 9,
  paths: ["*"],
  alias: "lodash-es",
  importedAs: { _: "default" },
  importsMembers: true,
  ignoresIndex: true,
  standsFor: [{ label: "value", path: "value ()" }],
  steps: {
    copy: true,
    runsCallbacks: true,
    except: ["plant", "commit", "mixin", "each", "forEach", "forIn", "forOwn"],
    ending: {
      method: "value",
      warning: "These steps are only waiting, and none of them runs. End the chain with `value()`.",
      // `forEach` runs at once, unless `_.chain` started the chain.
      fullyLazyTypeSuffix: "Chain",
    },
  },
};
