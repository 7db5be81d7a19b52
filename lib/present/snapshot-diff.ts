import { summariseChange } from "@/lib/model/collection-change";
import type { Change } from "@/lib/model/protocol";
import { preview, type Snapshot } from "@/lib/model/snapshot";

const MOST_DIFFERENCES = 3;
const ROOM = 70;

const areAlike = (one: Snapshot, other: Snapshot): boolean =>
  one.kind === "object" &&
  other.kind === "object" &&
  one.text === other.text &&
  !one.omitted &&
  !other.omitted;

const fieldsOf = ({ entries = [] }: Snapshot): Map<string, Snapshot> | undefined =>
  entries.every(({ label }) => label.endsWith(":"))
    ? new Map(entries.map(({ label, value }) => [label.slice(0, -1), value]))
    : undefined;

/** "added 'kg'", for two collections that were both recorded in full. */
function summaryOf(before: Snapshot, after: Snapshot): string | undefined {
  const [old, fresh] = [before, after].map(({ kind, text, entries, omitted }) =>
    entries && !omitted && (kind === "list" || /\(\d+\)$/.test(text)) ? entries : undefined,
  );
  if (!old || !fresh || before.kind !== after.kind) return undefined;
  return summariseChange({
    before: old.length,
    after: fresh.length,
    isSame: (one, other) => JSON.stringify(old[one]) === JSON.stringify(fresh[other]),
    show(side, index) {
      const { label, value } = (side === "before" ? old : fresh)[index];
      return `${label && `${label} `}${preview(value, ROOM)}`;
    },
  });
}

/** Two snapshots of one value can be cut at different places, so only what both recorded is compared. */
function surelyDiffer(one: Snapshot, other: Snapshot): boolean {
  if (one.kind === "note" || other.kind === "note") return false;
  if (one.kind !== other.kind || one.text !== other.text) return true;
  const [old, fresh] = [one.entries ?? [], other.entries ?? []];
  if (old.length + (one.omitted ?? 0) !== fresh.length + (other.omitted ?? 0)) return true;
  return old.some(
    ({ label, value }, at) =>
      at < fresh.length && (label !== fresh[at].label || surelyDiffer(value, fresh[at].value)),
  );
}

function differencesAt(path: string, before: Snapshot | undefined, after: Snapshot | undefined): Change[] {
  const [old, fresh] = before && after && areAlike(before, after) ? [fieldsOf(before), fieldsOf(after)] : [];
  if (old && fresh) {
    const names = new Set([...fresh.keys(), ...old.keys()]);
    return [...names].flatMap((name) =>
      differencesAt(path ? `${path}.${name}` : name, old.get(name), fresh.get(name)),
    );
  }
  if (before && after && !surelyDiffer(before, after)) return [];
  const [was, is] = [before, after].map((value) => (value ? preview(value, ROOM) : "absent"));
  // Two long collections can have one preview and still differ at the end.
  const summary = before && after && summaryOf(before, after);
  if (summary) return path ? [{ path, before: was, after: is, summary }] : [];
  return path && was !== is ? [{ path, before: was, after: is }] : [];
}

/** How a copy differs from the object that it was made from. Objects of different classes are not compared. */
export const differencesBetween = (original: Snapshot, copy: Snapshot): Change[] =>
  original.text ? differencesAt("", original, copy).slice(0, MOST_DIFFERENCES) : [];
