// The patched lodash calls these while the program runs a chain. A wrapper is a stack of layers, each with
// a list of actions. A step's action is shared by every chain that is built on that step.
import { append, ownValue, SafeWeakMap } from "@/lib/sandbox/values/builtins";

/** `fused`: the value is that of the whole layer. `stopped`: the run threw, at this action or another. */
export type Happening = "gave" | "threw" | "fused" | "stopped";
type Listener = (layer: object, happening: Happening, value: unknown) => void;

const listenersOf = new SafeWeakMap<object, Listener[]>();

export function listenToAction(action: object, listener: Listener): void {
  const listeners = listenersOf.get(action) ?? [];
  append(listeners, listener);
  listenersOf.set(action, listeners);
}

export function noteAction(layer: object, action: object, happening: Happening, value?: unknown): void {
  const listeners = listenersOf.get(action);
  for (let at = 0; listeners && at < listeners.length; at++) listeners[at](layer, happening, value);
}

export function noteLayer(layer: object, happening: Happening, value?: unknown): void {
  const actions = ownValue(layer, "__actions__") as object[];
  for (let at = 0; at < actions.length; at++) noteAction(layer, actions[at], happening, value);
}

/** lodash took each item through all of this layer's steps in one loop. */
export const noteFused = (layer: object, result: unknown): void => noteLayer(layer, "fused", result);

let onStop: ((wrapper: object) => void) | undefined;

export function listenToStops(listener: (wrapper: object) => void): void {
  onStop = listener;
}

/** This wrapper's `value()` threw. */
export const noteStopped = (wrapper: object): void => onStop?.(wrapper);
