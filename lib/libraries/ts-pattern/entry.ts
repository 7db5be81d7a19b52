import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "ts-pattern",
  rank: 6,
  steps: {
    copy: true,
    runsCallbacks: true,
    except: ["returnType", "narrow"],
    ending: {
      method: "exhaustive",
      warning:
        "This match is never ended, so it gives no result and nothing checks for a missing case. End it with `exhaustive()` or `otherwise(…)`.",
      // While a case is missing, `exhaustive` has an error type.
      mayBeUncallable: true,
    },
  },
};
