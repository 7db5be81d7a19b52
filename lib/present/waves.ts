import type { Passage, Signal } from "@/lib/model/evidence";

/** A timer's tick is a new wave. The tracer's own delay is not. */
const SAME_MOMENT_MS = 4;

export interface Wave {
  at: number;
  /** By lane. `turn` counts the items of all lanes from 1, in the order in which they passed. */
  signals: ((Signal & { turn: number }) | undefined)[];
}

const isEnding = ({ kind }: Signal): boolean => kind === "end" || kind === "closed";

/** Groups the signals of consecutive links, so that an item lines up with what it led to further on. */
export function wavesOf(lanes: Passage[]): Wave[] {
  // Once one lane's record is full, later waves would seem to skip that lane.
  const horizon = Math.min(
    ...lanes.map(({ signals, total }) => {
      const items = signals.filter(({ kind }) => kind === "item");
      return items.length < total ? (items.at(-1)?.order ?? Infinity) : Infinity;
    }),
  );
  const all = lanes
    .flatMap(({ signals }, lane) => signals.map((signal) => ({ signal, lane })))
    .sort((a, b) => a.signal.order - b.signal.order);

  const waves: Wave[] = [];
  let turn = 0;
  for (const [index, { signal, lane }] of all.entries()) {
    const last = all[index - 1];
    const wave = waves.at(-1);
    const continues =
      wave &&
      !wave.signals[lane] &&
      isEnding(signal) === isEnding(last.signal) &&
      (isEnding(signal) || lane > last.lane) &&
      (lanes[lane].kind === "iterator" || signal.at - last.signal.at <= SAME_MOMENT_MS);
    if (!continues) {
      if (signal.order > horizon) break;
      waves.push({ at: signal.at, signals: lanes.map(() => undefined) });
    }
    if (signal.kind === "item") turn++;
    waves[waves.length - 1].signals[lane] = { ...signal, turn };
  }
  return waves;
}
