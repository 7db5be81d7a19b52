import {
  append,
  getOwnPropertyDescriptor,
  getterOf,
  hasOwn,
  ownKeys,
  ownValue,
  SafeWeakMap,
  uncurry,
} from "./builtins";
import { bytesOf } from "./bytes";
import { areBuiltInsIntact, type LensView, viewThroughLens } from "./lenses";
import { isListShape, lineageOf, prototypesOf, type Shape, shapeOf, TYPED_ARRAY_PROTOTYPE } from "./classify";
import { pairsOf, type PlatformClass, platformClassOf } from "./platform";

/** A place in an object that holds a value. */
export interface Slot {
  /** `item`: of an array or a Set. `pair`: of a Map. `hidden`: a property that is not enumerable. */
  role: "item" | "pair" | "property" | "hidden";
  key: unknown;
  value: unknown;
}

/** One level of an object at one moment. */
export interface Contents {
  object: object;
  shape: Shape;
  prototypes: object[];
  slots: Slot[];
  omitted: number;
  /** How many items a collection has. */
  size?: number;
  /** The state of a Date, a RegExp or a URL. */
  text?: string;
  /** For an object of one of the platform's other classes, such as Headers. */
  platform?: PlatformClass;
  /** A library's object as its lens sees it. It then has no slots, and `text` is the state that counts. */
  view?: LensView;
}

/** Stand-ins for what is not a value. */
export const ACCESSOR = Symbol("accessor");
export const HOLE = Symbol("hole");

const UNREADABLE: PlatformClass = { state: "hidden", fields: [], pairs: undefined };

type PrivateReader = (object: object, report: (name: string, value: unknown) => void) => void;
const privateReaders = new SafeWeakMap<object, PrivateReader>();

export function registerPrivateFields(owner: { prototype: object }, reader: PrivateReader): void {
  privateReaders.set(owner, reader);
  privateReaders.set(owner.prototype, reader);
}

const typedLength = getterOf<number>(TYPED_ARRAY_PROTOTYPE, "length");
const dateTime = uncurry(Date.prototype.getTime);
const dateText = uncurry(Date.prototype.toISOString);
const regExpSource = getterOf<string>(RegExp.prototype, "source");
const REGEXP_FLAGS = Object.entries({
  hasIndices: "d",
  global: "g",
  ignoreCase: "i",
  multiline: "m",
  dotAll: "s",
  unicode: "u",
  unicodeSets: "v",
  sticky: "y",
})
  .filter(([name]) => name in RegExp.prototype)
  .map(([name, letter]) => ({ isSet: getterOf<boolean>(RegExp.prototype, name), letter }));
const urlText = getterOf<string>(URL.prototype, "href");
const queryText = uncurry(URLSearchParams.prototype.toString);

function collectionReader(collection: Map<unknown, unknown> | Set<unknown>): {
  size: (self: object) => number;
  open: (self: object) => object;
  next: (iterator: object) => IteratorResult<unknown[]>;
} {
  const size = getterOf<number>(Object.getPrototypeOf(collection), "size");
  return { size, open: uncurry(collection.entries), next: uncurry(collection.entries().next) };
}
const COLLECTIONS = { map: collectionReader(new Map()), set: collectionReader(new Set()) };

function textOf(object: object, shape: Shape): string | undefined {
  if (shape === "date") return dateTime(object) === dateTime(object) ? dateText(object) : "Invalid Date";
  if (shape === "url") return urlText(object);
  if (shape === "query") return queryText(object);
  if (shape !== "regexp") return undefined;
  let text = `/${regExpSource(object)}/`;
  for (let at = 0; at < REGEXP_FLAGS.length; at++)
    if (REGEXP_FLAGS[at].isSet(object)) text += REGEXP_FLAGS[at].letter;
  return text;
}

function addSlot(contents: Contents, limit: number, slot: Slot): void {
  if (contents.slots.length < limit) append(contents.slots, slot);
  else contents.omitted++;
}

function valueIn(descriptor: PropertyDescriptor | undefined): unknown {
  if (!descriptor) return HOLE;
  return hasOwn(descriptor, "value") ? descriptor.value : ACCESSOR;
}

/** One item of a list, or a stand-in for a hole or an accessor. */
export const itemAt = (list: object, index: number): unknown =>
  valueIn(getOwnPropertyDescriptor(list, index));

function readItems(contents: Contents, limit: number): void {
  const { object, shape, slots } = contents;
  if (shape === "map" || shape === "set") {
    const { size, open, next } = COLLECTIONS[shape];
    contents.size = size(object);
    for (const iterator = open(object); slots.length < contents.size && slots.length < limit;) {
      const pair = next(iterator).value as unknown[];
      const key = shape === "map" ? pair[0] : slots.length;
      append(slots, { role: shape === "map" ? "pair" : "item", key, value: pair[1] });
    }
  } else if (isListShape(shape)) {
    const list = shape === "buffer" || shape === "view" ? bytesOf(object, shape) : object;
    contents.size = shape === "array" ? (ownValue(list, "length") as number) : typedLength(list);
    for (let key = 0; key < contents.size && key < limit; key++) {
      append(slots, { role: "item", key, value: itemAt(list, key) });
    }
  }
  contents.omitted = (contents.size ?? 0) - slots.length;
}

function readPlatformState(contents: Contents, limit: number, { fields, pairs }: PlatformClass): void {
  const { object } = contents;
  for (let at = 0; at < fields.length; at++)
    addSlot(contents, limit, { role: "property", key: fields[at].name, value: fields[at].read(object) });
  if (!pairs) return;
  const all = pairsOf(object, pairs);
  contents.size = all.length;
  for (let at = 0; at < all.length; at++)
    addSlot(contents, limit, { role: "pair", key: all[at][0], value: all[at][1] });
}

function propertyNamed({ slots }: Contents, key: string): Slot | undefined {
  for (let at = 0; at < slots.length; at++)
    if (slots[at].key === key && slots[at].role !== "pair") return slots[at];
  return undefined;
}

function readPrivateFields(contents: Contents, limit: number, declaredBy: object): void {
  privateReaders.get(declaredBy)?.(contents.object, (name, value) => {
    const namesake = propertyNamed(contents, name);
    // A static `accessor` is also listed as its getter.
    if (namesake?.value === ACCESSOR) {
      namesake.role = "property";
      namesake.value = value;
      return;
    }
    // A subclass may reuse a private name of its base, and changes are matched by key.
    const key = namesake ? `${name} of ${lineageOf([declaredBy])[0]}` : name;
    addSlot(contents, limit, { role: "property", key, value });
  });
}

function readProperties(contents: Contents, limit: number): void {
  const { object, shape, prototypes } = contents;
  const isList = isListShape(shape);
  // Listing the keys of a long array would cost as much as reading all of it.
  const keys = isList && contents.omitted > 0 ? [] : ownKeys(object);
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    if (isList && typeof key === "string" && (key === "length" || `${+key >>> 0}` === key)) continue;
    // Node keeps the internals of its web classes under symbols.
    if (typeof key === "symbol" && (contents.platform || shape === "url" || shape === "query")) continue;
    // V8 writes a stack when it is first looked at, which reads the error's name and message.
    if (shape === "error" && key === "stack") continue;
    const descriptor = at < limit + (contents.size ?? 0) ? getOwnPropertyDescriptor(object, key) : undefined;
    addSlot(contents, limit, {
      role: descriptor?.enumerable ? "property" : "hidden",
      key,
      value: valueIn(descriptor),
    });
  }
  for (let at = prototypes.length - 1; at >= 0; at--) readPrivateFields(contents, limit, prototypes[at]);
  readPrivateFields(contents, limit, object);
}

/** Reads at most `limit` slots of an object that is no proxy. It runs none of the program's code. */
export function readContents(object: object, limit: number): Contents {
  const prototypes = prototypesOf(object);
  const contents: Contents = {
    object,
    prototypes,
    shape: shapeOf(object, prototypes),
    slots: [],
    omitted: 0,
  };
  try {
    contents.text = textOf(object, contents.shape);
    readItems(contents, limit);
    if (contents.shape === "plain" && typeof object !== "function")
      contents.platform = platformClassOf(prototypes);
    // Node's readers are written in JavaScript, and would call a built-in that the program has replaced.
    if (contents.platform?.pairs && !areBuiltInsIntact()) contents.platform = UNREADABLE;
    if (contents.platform) readPlatformState(contents, limit, contents.platform);
    readProperties(contents, limit);
  } catch {
    // It inherits from a built-in that it is not, or it is a module that has not finished loading.
    contents.shape = "sealed";
  }
  return contents;
}

/** Like `readContents`, but a library's object is read through its lens. */
export function readMeaning(object: object, limit: number): Contents {
  const view = viewThroughLens(object);
  if (!view) return readContents(object, limit);
  return { object, prototypes: [], shape: "plain", slots: [], omitted: 0, text: view.state, view };
}
