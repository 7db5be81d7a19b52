import type { ZodObject } from "zod/v3";
import { apply, SafeWeakMap } from "@/lib/sandbox/values/builtins";
import type { LensKit } from "@/lib/sandbox/values/lens-kit";
import type { ReadShape } from "./rules";

type Shape = ReturnType<ReadShape>;

/** Zod 3's own function for a shape that it holds as it was given. */
const HELD_SHAPE = /^\(\)=>(shape|newShape)\d*$/;

/** A field that is a getter has no schema here. `oldObject` is Zod 3's class, if the program imports that. */
export function shapeReader(kit: LensKit, oldObject: typeof ZodObject | undefined): ReadShape {
  const { field, getter, interceptMethod, keys, source } = kit;
  const shapeFunctionOf = (schema: unknown): unknown => field(field(schema, "_def"), "shape");
  const fieldsOf = (shape: unknown): Shape =>
    shape ? new Map(keys(shape).map((key) => [key, field(shape, key)])) : undefined;

  // Zod 3 joins two shapes with a spread, which would run their getters, so the two are noted instead.
  const joined = new SafeWeakMap<object, { base: unknown; added: unknown }>();
  if (oldObject)
    for (const name of ["extend", "merge"])
      interceptMethod(oldObject.prototype, name, (join, schema, args) => {
        const made = apply(join, schema, args);
        const added = name === "merge" ? shapeFunctionOf(args[0]) : args[0];
        const shape = shapeFunctionOf(made);
        if (typeof shape === "function") joined.set(shape, { base: shapeFunctionOf(schema), added });
        return made;
      });

  function read(shape: unknown): Shape {
    if (typeof shape !== "function") return fieldsOf(shape);
    if (HELD_SHAPE.test(source(shape))) return fieldsOf(shape());
    const parts = joined.get(shape);
    const [base, added] = parts ? [read(parts.base), read(parts.added)] : [];
    return base && added && new Map([...base, ...added]);
  }

  return (definition) => read(field(definition, "shape") ?? field(getter(definition, "shape"), "raw"));
}
