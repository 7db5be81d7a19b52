/** The script, or one timer's callback, with the microtasks that follow it. */
export interface Turn {
  /** The script is 0. */
  number: number;
  /** The sum of the delays that led to it, so a busy machine does not change it. */
  due: number;
}

let turn: Turn = { number: 0, due: 0 };

export const currentTurn = (): Turn => turn;

export function beginTurn(due: number): void {
  turn = { number: turn.number + 1, due };
}
