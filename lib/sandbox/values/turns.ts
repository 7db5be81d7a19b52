import type { Position } from "@/lib/model/evidence";
import { nativeQueueMicrotask } from "./builtins";

/** The script, or one timer's callback, with the microtasks that follow it. */
export interface Turn {
  /** The script is 0. */
  number: number;
  /** The sum of the delays that led to it, so a busy machine does not change it. */
  due: number;
}

/** No code can ask whether the microtask queue is empty, so counting ends after this many rounds with no record. */
const QUIET_ROUNDS = 50;

let turn: Turn = { number: 0, due: 0 };
let round: number | undefined;
let quietRounds = 0;
let lastOrder = 0;

export const currentTurn = (): Turn => turn;

export const latestOrder = (): number => lastOrder;

export function nextPosition(): Position {
  quietRounds = 0;
  return { order: ++lastOrder, turn: turn.number, round };
}

/** Each time it runs, it queues itself behind all that the last round queued. It moves no other microtask. */
function markRound(): void {
  round = round !== undefined && ++quietRounds <= QUIET_ROUNDS ? round + 1 : undefined;
  if (round !== undefined) nativeQueueMicrotask(markRound);
}

/** Call this just before the script or a timer's callback, so that the marker is ahead of all that it queues. */
export function countRounds(): void {
  round = quietRounds = 0;
  nativeQueueMicrotask(markRound);
}

export function beginTurn(due: number): void {
  turn = { number: turn.number + 1, due };
  countRounds();
}
