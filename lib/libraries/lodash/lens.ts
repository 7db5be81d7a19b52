import lodash from "lodash";
import { apply, SafeWeakMap } from "@/lib/sandbox/values/builtins";
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";
import { listItems } from "@/lib/libraries/shared/list-items";

const NOT_STEPS = ["constructor", "value", "valueOf", "toJSON", "toString", "next"];

export const createLenses: CreateLenses = (kit) => {
  const { field, inherits, interceptMethod, keys, show } = kit;
  const wrappers: object = Reflect.get(lodash, "prototype");
  const { thru } = lodash;
  /** By action. For most steps lodash keeps only a closure, so each call is noted as it is made. */
  const calls = new SafeWeakMap<object, { name: string; args: unknown[] }>();

  function lastActionOf(wrapper: unknown): object | undefined {
    for (let layer = wrapper; inherits(layer, wrappers); layer = field(layer, "__wrapped__")) {
      const actions = field(layer, "__actions__");
      const last = field(actions, (field(actions, "length") as number) - 1);
      if (last) return last;
    }
    return undefined;
  }

  for (const name of Object.keys(wrappers).filter((key) => !NOT_STEPS.includes(key)))
    interceptMethod(wrappers, name, (method, wrapper, args) => {
      const result = apply(method, wrapper, args);
      const action = lastActionOf(result);
      if (action && action !== lastActionOf(wrapper)) calls.set(action, { name, args });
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
      matches: (object) => inherits(object, wrappers),
      view(wrapper: object) {
        const steps: string[] = [];
        let value: unknown = wrapper;
        for (; inherits(value, wrappers); value = field(value, "__wrapped__"))
          steps.unshift(...listItems(kit, field(value, "__actions__")).flatMap(stepText));
        const waiting = steps.length > 0 ? `; not run until value(): ${steps.join(" → ")}` : "";
        return { text: `wraps ${show(value, 50)}${waiting}`, state: show(value, 2_000) };
      },
    },
  ];
};
