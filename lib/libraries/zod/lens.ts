// Zod is not imported here, so that only the versions that the program imports are evaluated.
import type * as Zod3 from "zod/v3";
import { apply } from "@/lib/sandbox/values/builtins";
import type { CreateLenses, LensKit } from "@/lib/sandbox/values/lens-kit";
import type { Lens } from "@/lib/sandbox/values/lenses";
import { rawIssues } from "./failures";
import { issuesText } from "./issues";
import { checkText, definitionOf, rulesText } from "./rules";
import { shapeReader } from "./shapes";

/** A schema never changes, though what can be read of it grows once Zod has run its getters. */
const UNCHANGING = "schema";

function oldFailureLens(kit: LensKit, zod: typeof Zod3): Lens {
  const { field, getter, source } = kit;
  const errorSource = source(getter(zod.never().safeParse(0), "error"));
  return {
    matches: (object) => source(getter(object, "error")) === errorSource,
    view(result: object) {
      // The messages are made already. The getter keeps the error on its `this`, so it gets a spare one.
      const error = apply(getter(result, "error") as () => unknown, {}, []);
      return { text: `failed: ${issuesText(kit, field(error, "issues"))}` };
    },
  };
}

export const createLenses: CreateLenses = (kit, modules) => {
  const { field, inherits } = kit;
  const old = modules["zod/v3"] as typeof Zod3 | undefined;
  const readShape = shapeReader(kit, old?.ZodObject);
  const isError = (object: object): boolean =>
    field(object, "_zod")
      ? field(object, "issues") !== undefined
      : !!old && inherits(object, old.ZodError.prototype);

  return [
    {
      matches: (object) => field(field(field(object, "_zod"), "def"), "check") !== undefined,
      view: (check: object) => ({ text: checkText(kit, check), state: UNCHANGING }),
    },
    {
      matches: (object) => definitionOf(kit, object) !== undefined,
      view: (schema: object) => ({ text: rulesText(kit, schema, readShape), state: UNCHANGING }),
    },
    {
      matches: isError,
      view: (error: object) => ({ text: `ZodError: ${issuesText(kit, field(error, "issues"))}` }),
    },
    {
      matches: (object) => rawIssues.has(object),
      view: (result: object) => ({
        text: `failed: ${issuesText(kit, rawIssues.get(result))}`,
        state: "failed",
      }),
    },
    ...(old ? [oldFailureLens(kit, old)] : []),
  ];
};
