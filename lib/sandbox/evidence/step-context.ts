import { EVIDENCE_BOUNDS, type Moment } from "@/lib/model/evidence";
import type { StepPlace } from "@/lib/model/protocol";
import { type Snapshot, SNAPSHOT_BOUNDS } from "@/lib/model/snapshot";
import { currentTurn, nextPosition } from "@/lib/sandbox/values/turns";
import { nodesTaken, takeSnapshot } from "@/lib/sandbox/values/take-snapshot";
import type { Outbox } from "./outbox";

/** Once a program's snapshots have this many nodes, every run of a chain but its first is recorded in brief. */
const NODE_BUDGET = 60_000;
const FULL = {
  entries: EVIDENCE_BOUNDS.rows,
  valueNodes: SNAPSHOT_BOUNDS.nodes,
  itemNodes: EVIDENCE_BOUNDS.itemNodes,
};
const BRIEF = { entries: 20, valueNodes: 30, itemNodes: 6 };
const ITEM_DEPTH = 3;

/** One step or stage in one run of its chain: where its records go, and how large they may be. */
export class StepContext {
  /** How many callbacks are recorded here. */
  callbacks = 0;
  readonly #room;

  constructor(
    readonly outbox: Outbox,
    readonly place: StepPlace,
    /** When the turn in which the chain began was due. */
    private readonly startedAt: number,
  ) {
    this.#room = place.run === 1 || nodesTaken() < NODE_BUDGET ? FULL : BRIEF;
  }

  /** How many rows, calls or items are kept. */
  get entries(): number {
    return this.#room.entries;
  }

  ofStage(stage: number): StepContext {
    return new StepContext(this.outbox, { ...this.place, stage }, this.startedAt);
  }

  moment(): Moment {
    const { due } = currentTurn();
    return { ...nextPosition(), at: due > this.startedAt ? due - this.startedAt : 0 };
  }

  value(value: unknown): Snapshot {
    return takeSnapshot(value, SNAPSHOT_BOUNDS.depth, this.#room.valueNodes);
  }

  item(value: unknown): Snapshot {
    return takeSnapshot(value, ITEM_DEPTH, this.#room.itemNodes);
  }
}
