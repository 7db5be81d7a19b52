import type { Change } from "./protocol";
import { preview, type Snapshot } from "./snapshot";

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

function differencesAt(path: string, before: Snapshot | undefined, after: Snapshot | undefined): Change[] {
  const [old, fresh] = before && after && areAlike(before, after) ? [fieldsOf(before), fieldsOf(after)] : [];
  if (old && fresh) {
    const names = new Set([...fresh.keys(), ...old.keys()]);
    return [...names].flatMap((name) =>
      differencesAt(path ? `${path}.${name}` : name, old.get(name), fresh.get(name)),
    );
  }
  const [was, is] = [before, after].map((value) => (value ? preview(value, ROOM) : "absent"));
  return path && was !== is ? [{ path, before: was, after: is }] : [];
}

/** How a copy differs from the object that it was made from. Objects of different classes are not compared. */
export const differencesBetween = (original: Snapshot, copy: Snapshot): Change[] =>
  original.text ? differencesAt("", original, copy).slice(0, MOST_DIFFERENCES) : [];
