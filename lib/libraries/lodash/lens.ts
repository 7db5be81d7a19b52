import lodash from "lodash";
import { apply, SafeWeakMap } from "@/lib/sandbox/values/builtins";
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";
import { listItems } from "@/lib/libraries/shared/list-items";
import { lastActionOf, unwrap, WRAPPERS } from "./layers";
import { createOutcomes } from "./outcomes";

const NOT_STEPS = ["constructor", "value", "valueOf", "toJSON", "toString", "next"];

export const createLenses: CreateLenses = (kit) => {
  const { field, inherits, interceptMethod, keys, show } = kit;
  const outcomes = createOutcomes(kit);
  const { thru } = lodash;
  /** By action. For most steps lodash keeps only a closure, so each call is noted as it is made. */
  const calls = new SafeWeakMap<object, { name: string; args: unknown[] }>();

  for (const name of Object.keys(WRAPPERS).filter((key) => !NOT_STEPS.includes(key)))
    interceptMethod(WRAPPERS, name, (method, wrapper, args) => {
      const result = apply(method, wrapper, args);
      const action = lastActionOf(kit, result);
      if (action && action !== lastActionOf(kit, wrapper)) calls.set(action, { name, args });
      return result;
    });

  function stepText(action: unknown): string[] {
    const run = field(action, "func");
    const noted = calls.get(action as object);
    // An action of lodash's own that belongs to the step after it.
    if (!noted && run === thru) return [];
    const name = noted?.name ?? keys(lodash).find((key) => field(lodash, key) === run) ?? "a mixin";
    const args = listItems(kit, noted?.args ?? field(action, "args"));
    const texts = args.map((value) => (typeof value === "function" ? "…" : show(value, 30)));
    return [`${String(name)}(${texts.join(", ")})`];
  }

  return [
    {
      matches: (object) => inherits(object, WRAPPERS),
      view(wrapper: object) {
        const { layers, source } = unwrap(kit, wrapper);
        const steps = layers
          .reverse()
          .flatMap((layer) => listItems(kit, field(layer, "__actions__")).flatMap(stepText));
        const waiting = steps.length > 0 ? `; not run until value(): ${steps.join(" → ")}` : "";
        return {
          text: outcomes.textOf(wrapper) ?? `wraps ${show(source, 50)}${waiting}`,
          state: show(source, 2_000),
          watch: (listener) => outcomes.watch(wrapper, listener),
        };
      },
    },
  ];
};
