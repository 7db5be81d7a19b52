import { isArray } from "@/lib/sandbox/values/builtins";
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";

// Remeda's values are plain. This lens names the placeholder that a fused stage's callback gets instead of the list.
export const createLenses: CreateLenses = ({ field }) => [
  {
    matches: (object) => isArray(object) && typeof field(field(object, 0), "error") === "string",
    view: (list: object) =>
      (field(field(list, 0), "error") as string).startsWith("Remeda: unexpected access")
        ? { text: "no list: the items pass one at a time" }
        : undefined,
  },
];
