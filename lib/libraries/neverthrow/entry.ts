import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "neverthrow",
  rank: 7,
  steps: { copy: true, runsCallbacks: true },
};
