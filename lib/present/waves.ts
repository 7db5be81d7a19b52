import { EVIDENCE_BOUNDS, type Moment, type Passage, type Signal } from "@/lib/model/evidence";

export interface Wave extends Pick<Moment, "turn" | "at"> {
  /** By lane. `number` counts the items of all lanes from 1, in the order in which they passed. */
  signals: ((Signal & { number: number }) | undefined)[];
}

const isEnding = ({ kind }: Signal): boolean => kind === "end" || kind === "closed";

/** The `order` after which a passage's record may lack signals. */
export function horizonOf({ signals, total }: Passage): number {
  const items = signals.filter(({ kind }) => kind === "item");
  const endings = signals.filter(({ kind }) => kind !== "item");
  return Math.min(
    items.length < total ? (items.at(-1)?.order ?? 0) : Infinity,
    endings[EVIDENCE_BOUNDS.endings - 1]?.order ?? Infinity,
  );
}

/** Groups the signals of consecutive links, so that an item lines up with what it led to further on. */
export function wavesOf(lanes: Passage[]): Wave[] {
  // Once one lane's record is full, later waves would seem to skip that lane.
  const horizon = Math.min(...lanes.map(horizonOf));
  const all = lanes
    .flatMap(({ signals }, lane) => signals.map((signal) => ({ signal, lane })))
    .sort((a, b) => a.signal.order - b.signal.order);

  const waves: Wave[] = [];
  let number = 0;
  let opener: Signal | undefined;
  for (const [index, { signal, lane }] of all.entries()) {
    const last = all[index - 1];
    const wave = waves.at(-1);
    // An ending spreads both ways from the first one. A value only moves on from the lane before.
    const cause = isEnding(signal) ? opener : last?.signal;
    const continues =
      wave &&
      !wave.signals[lane] &&
      isEnding(signal) === isEnding(last.signal) &&
      (isEnding(signal) || lane > last.lane) &&
      (lanes[lane].kind === "iterator" || signal.order <= (cause?.until ?? Infinity));
    if (!continues) {
      if (signal.order > horizon) break;
      opener = signal;
      waves.push({ turn: signal.turn, at: signal.at, signals: lanes.map(() => undefined) });
    }
    if (signal.kind === "item") number++;
    waves[waves.length - 1].signals[lane] = { ...signal, number };
  }
  return waves;
}
