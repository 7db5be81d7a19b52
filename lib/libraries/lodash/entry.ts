import type { Library } from "@/lib/model/library";

const LOOPS = ["each", "forEach", "forIn", "forOwn"];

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
    except: ["plant", "commit", "mixin", ...LOOPS, ...LOOPS.map((name) => `${name}Right`)],
    ending: {
      method: "value",
      warning: "These steps are only waiting, and none of them runs. End the chain with `value()`.",
      alsoRunBy: "commit",
      // `forEach` runs at once, unless `_.chain` started the chain.
      fullyLazyTypeSuffix: "Chain",
    },
  },
};
