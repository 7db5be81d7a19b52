import { inspect } from "node-inspect-extracted";
import { preview, type Snapshot, SNAPSHOT_BOUNDS, type SnapshotEntry } from "@/lib/model/snapshot";
import { append, exec, indexOf, isObject, ownValue, shorten, toText } from "./builtins";
import { isListShape, lineageOf, nameOf } from "./classify";
import { ACCESSOR, type Contents, HOLE, readContents, readMeaning, type Slot } from "./contents";
import { sourceOf } from "./disguise";
import { exceptionParts } from "./platform";
import { isWatched, settlementOf } from "./promises";
import { behindProxies } from "./proxies";

const PLAIN_KEY = /^#?[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

const RAW = { depth: 3, nodes: 60 };

const note = (text: string): Snapshot => ({ kind: "note", text });

let taken = 0;

/** How many nodes all snapshots so far have had. */
export const nodesTaken = (): number => taken;

function ofPrimitive(value: unknown): Snapshot {
  if (typeof value === "number" && value !== 0) return { kind: "number", text: `${value}` };
  if (value === ACCESSOR) return note("[Getter]");
  if (value === HOLE) return note("<empty>");
  const shown = typeof value === "string" ? shorten(value, SNAPSHOT_BOUNDS.text) : value;
  const text = shorten(inspect(shown, { breakLength: Infinity }), SNAPSHOT_BOUNDS.text * 2);
  if (typeof value === "string") return { kind: "string", text };
  if (typeof value === "symbol") return { kind: "symbol", text };
  return { kind: typeof value === "number" || typeof value === "bigint" ? "number" : "keyword", text };
}

/** A slot's key as it is written in an object literal. */
export function keyText({ role, key }: Slot): string {
  if (role === "pair") return preview(takeSnapshot(key, 1), 40);
  if (typeof key === "symbol") return `[${shorten(toText(key), 100)}]`;
  const text = shorten(toText(key), 100);
  return role === "item" || exec(PLAIN_KEY, text) ? text : inspect(text);
}

function errorHeading({ object, prototypes }: Contents, className: string): string {
  const exception = exceptionParts(object, prototypes);
  let name: unknown = ownValue(object, "name") ?? exception?.name;
  for (let at = 0; at < prototypes.length; at++) name ??= ownValue(prototypes[at], "name");
  const message = ownValue(object, "message") ?? exception?.message;
  const title = typeof name === "string" && name !== "Error" ? name : className;
  return typeof message === "string" && message ? `${title}: ${message}` : title;
}

function headingOf(contents: Contents): Snapshot {
  const { object, shape, size, text } = contents;
  const lineage = lineageOf(contents.prototypes);
  const className = lineage.length > 0 ? lineage[0] : "[Object: null prototype]";
  if (typeof object === "function") {
    const name = nameOf(object);
    const isClass = indexOf(sourceOf(object), "class") === 0;
    if (isClass) return { kind: "function", text: `[class ${name || "(anonymous)"}]` };
    return { kind: "function", text: name ? `[Function: ${name}]` : "[Function (anonymous)]" };
  }
  if (shape === "error") return { kind: "error", text: errorHeading(contents, className) };
  if (shape === "date" || shape === "regexp") return { kind: "symbol", text: text ?? className };
  if (text !== undefined) return { kind: "symbol", text: `${className} ${text}` };
  const sized = size === undefined ? className : `${className}(${size})`;
  if (isListShape(shape)) return { kind: "list", text: className === "Array" ? "" : sized };
  return { kind: "object", text: className === "Object" ? "" : sized };
}

/** Describes contents that were read earlier. `read` gives the contents of the objects inside. */
export function snapshotOf(
  root: unknown,
  depth: number,
  read: (object: object) => Contents,
  nodes: number = SNAPSHOT_BOUNDS.nodes,
): Snapshot {
  let room = nodes;
  const ancestors: object[] = [];

  function promiseEntry(promise: object, level: number): SnapshotEntry {
    const settlement = settlementOf(promise);
    // Only a link's own promise is looked at again when it settles.
    if (!settlement)
      return {
        label: "",
        value: note(level === 0 && depth === SNAPSHOT_BOUNDS.depth && isWatched(promise) ? "<pending>" : "…"),
      };
    return { label: settlement.rejected ? "<rejected>" : "", value: describe(settlement.value, level + 1) };
  }

  function describe(value: unknown, level: number): Snapshot {
    taken++;
    if (!isObject(value)) return ofPrimitive(value);
    const object = behindProxies(value);
    for (let at = 0; at < level; at++) if (ancestors[at] === object) return note("[Circular]");
    ancestors.length = level;
    append(ancestors, object);

    const contents = read(object);
    if (contents.view) return { kind: "lens", text: contents.view.text, isAlert: contents.view.isAlert };
    const { kind, text } = headingOf(contents);
    const label = shorten(
      object === value ? text : text ? `Proxy of ${text}` : "Proxy",
      SNAPSHOT_BOUNDS.text,
    );
    const entries: SnapshotEntry[] = [];
    let { omitted } = contents;
    const hasRoom = (): boolean => level < depth && entries.length < SNAPSHOT_BOUNDS.width && room-- > 0;
    if (contents.shape === "promise") {
      if (hasRoom()) append(entries, promiseEntry(object, level));
      else omitted++;
    }
    for (let at = 0; at < contents.slots.length; at++) {
      const slot = contents.slots[at];
      if (slot.role === "hidden") continue;
      if (!hasRoom()) omitted++;
      else {
        const key = slot.role === "item" ? "" : `${keyText(slot)}${slot.role === "pair" ? " =>" : ":"}`;
        append(entries, { label: key, value: describe(slot.value, level + 1) });
      }
    }
    const { platform } = contents;
    if (platform && platform.state !== "read" && platform.fields.length === 0) {
      if (hasRoom()) append(entries, { label: "", value: note("<state unknown>") });
      else omitted++;
    }
    if (contents.shape === "sealed" && entries.length === 0) omitted ||= 1;
    const isLeaf = kind === "symbol" && entries.length === 0;
    return isLeaf ? { kind, text: label } : { kind, text: label, entries, omitted };
  }
  return describe(root, 0);
}

export function takeSnapshot(
  value: unknown,
  depth: number = SNAPSHOT_BOUNDS.depth,
  nodes: number = SNAPSHOT_BOUNDS.nodes,
): Snapshot {
  // Twice what is shown, because hidden properties are read and left out.
  const limit = (nodes < SNAPSHOT_BOUNDS.width ? nodes : SNAPSHOT_BOUNDS.width) * 2;
  return snapshotOf(value, depth, (object) => readMeaning(object, limit), nodes);
}

/** A library's object as it really is. */
export function takeRawSnapshot(value: object): Snapshot {
  const root = behindProxies(value);
  const read = (object: object): Contents =>
    (object === root ? readContents : readMeaning)(object, RAW.nodes);
  return snapshotOf(value, RAW.depth, read, RAW.nodes);
}
