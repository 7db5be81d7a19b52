import { append, SafeWeakMap, sameValue } from "@/lib/sandbox/values/builtins";
import type { LensKit } from "@/lib/sandbox/values/lens-kit";
import { actionCount, lastActionOf, unwrap } from "./layers";
import { type Happening, listenToAction, listenToStops, noteLayer } from "./runs";

const RUNS_COMPARED = 20;
const VALUE_ROOM = 400;
const VALUE_DEPTH = 4;

const FUSED = "fused with a later step, so it has no value of its own";
const STOPPED = "gave nothing, because the chain threw";

interface Outcome {
  text?: string;
  /** What it first gave or threw. */
  first?: string;
  runsLeft: number;
  listeners: (() => void)[];
}

export interface Outcomes {
  /** What the wrapper's last step did. Nothing until the step is watched and has run. */
  textOf(wrapper: object): string | undefined;
  watch(wrapper: object, listener: () => void): void;
}

export function createOutcomes(kit: LensKit): Outcomes {
  const { field, look, show } = kit;
  const outcomes = new SafeWeakMap<object, Outcome>();

  listenToStops((wrapper) =>
    look(() => {
      const { layers } = unwrap(kit, wrapper);
      for (let at = 0; at < layers.length; at++) noteLayer(layers[at], "stopped");
    }),
  );

  /** The first value stays, and is joined by the first that differs from it. */
  function record(
    outcome: Outcome,
    wrapper: object,
    layer: object,
    happening: Happening,
    value: unknown,
  ): void {
    // Only the wrapper's own layer ends at its step. A copy also has part of a later step.
    const hasValue =
      happening === "fused" ? field(wrapper, "__wrapped__") === layer : happening !== "stopped";
    if (!hasValue) {
      if (!outcome.first) outcome.text = happening === "fused" ? FUSED : (outcome.text ?? STOPPED);
      return;
    }
    const result = `${happening === "threw" ? "threw" : "gave"} ${show(value, VALUE_ROOM, VALUE_DEPTH)}`;
    if (!outcome.first) {
      const isJoint = happening === "fused" && actionCount(kit, layer) > 1;
      outcome.first = result;
      outcome.text = isJoint ? `fused with earlier steps; together they ${result}` : result;
    } else if (result !== outcome.first) {
      outcome.text += `; a later run ${result}`;
      outcome.runsLeft = 0;
    }
  }

  function follow(wrapper: object, action: object): Outcome {
    const outcome: Outcome = { runsLeft: RUNS_COMPARED, listeners: [] };
    const { source } = unwrap(kit, wrapper);
    listenToAction(action, (layer, happening, value) => {
      if (outcome.runsLeft === 0) return;
      look(() => {
        // `plant` runs the same actions on another value.
        if (!sameValue(unwrap(kit, layer).source, source)) return;
        const { text, listeners } = outcome;
        outcome.runsLeft--;
        record(outcome, wrapper, layer, happening, value);
        if (outcome.text !== text) for (let at = 0; at < listeners.length; at++) listeners[at]();
      });
    });
    outcomes.set(wrapper, outcome);
    return outcome;
  }

  return {
    textOf: (wrapper) => outcomes.get(wrapper)?.text,
    watch(wrapper, listener) {
      const action = lastActionOf(kit, wrapper);
      if (action) append((outcomes.get(wrapper) ?? follow(wrapper, action)).listeners, listener);
    },
  };
}
