// What each built-in method does. The warnings, the tracer and the inspector's rows all read this table.

/** What a method does with the function that it is given. */
export type CallbackRole =
  | "mapper" // its result takes the item's place
  | "predicate" // its result says whether the item passes
  | "comparator"
  | "reducer" // it gets the accumulator first and the item second
  | "visitor" // its result is ignored
  | "grouper" // its result is the item's key
  | "replacer" // its result takes the place of a match, or of a JSON value
  | "on-fulfilled"
  | "on-rejected"
  | "on-settled";

/** Where the items of a method's result come from. */
export type ItemSource =
  | "each" // one for each item, in order
  | "passed" // the items that passed the predicate
  | "found" // the one item that passed the predicate
  | "returned" // the items of what the mapper returned
  | "flattened"
  | "sorted"
  | "reversed"
  | "range" // consecutive items, from the index that is the first argument
  | "taken" // consecutive items that it takes out of the receiver, from the index that is the first argument
  | "spliced" // all but a range, with new items in its place
  | "replaced" // all but the item at an index, with a new one in its place
  | "appended" // all the items, and then new ones
  | "indexed" // the item at an index
  | "first"
  | "last"
  | "all" // one value, made from every item
  | "searched" // one answer, which may not need every item
  | "iterated" // an iterator over the collection
  | "pulled" // some of the items that it pulls from an iterator
  | "collected" // all the items that it pulls from an iterator
  | "keys-added"
  | "keys-kept"
  | "keys-toggled" // the keys that only one of two sets has
  | "fields" // one for each of an object's fields
  | "pairs" // an object's fields, from pairs of a key and a value
  | "grouped"
  | "pieces"; // the pieces of a string

export interface BuiltInMethod {
  /** How it changes its receiver or, for a static method, its first argument. After `adds`, a second call adds again. */
  mutates?: "adds" | "removes" | "overwrites";
  /** Where in a list it adds or removes items. `index`: at its first argument. */
  changesAt?: "start" | "end" | "index";
  /** `target`: what it mutated. `copy`: a new value made from the receiver. `item`: one of the receiver's items. */
  returns?: "target" | "copy" | "item";
  /** The method that gives the same result from the same arguments, and mutates nothing. */
  twin?: string;
  calls?: CallbackRole;
  /** The places of the arguments that it calls, unless that is the first alone. Read it with `callbackPlaces`. */
  at?: readonly number[];
  /** The tracer follows the methods that have this, `calls` or `changesAt`. */
  items?: ItemSource;
}

/** A key lists the methods that behave alike. `Array` covers typed arrays too, and `Map` and `Set` their weak kinds. */
const TABLE = {
  Array: {
    map: { returns: "copy", calls: "mapper", items: "each" },
    flatMap: { returns: "copy", calls: "mapper", items: "returned" },
    filter: { returns: "copy", calls: "predicate", items: "passed" },
    "find findLast": { returns: "item", calls: "predicate", items: "found" },
    "some every findIndex findLastIndex": { calls: "predicate", items: "searched" },
    "includes indexOf lastIndexOf": { items: "searched" },
    "reduce reduceRight": { calls: "reducer", items: "all" },
    join: { returns: "copy", items: "all" },
    forEach: { calls: "visitor" },
    "keys values entries": { items: "iterated" },
    at: { returns: "item", items: "indexed" },
    flat: { returns: "copy", items: "flattened" },
    concat: { returns: "copy", items: "appended" },
    slice: { returns: "copy", items: "range" },
    subarray: { items: "range" },
    with: { returns: "copy", items: "replaced" },
    toSpliced: { returns: "copy", items: "spliced" },
    toSorted: { returns: "copy", calls: "comparator", items: "sorted" },
    toReversed: { returns: "copy", items: "reversed" },
    sort: {
      mutates: "overwrites",
      returns: "target",
      twin: "toSorted",
      calls: "comparator",
      items: "sorted",
    },
    reverse: { mutates: "overwrites", returns: "target", twin: "toReversed", items: "reversed" },
    "fill copyWithin": { mutates: "overwrites", returns: "target" },
    set: { mutates: "overwrites" },
    push: { mutates: "adds", changesAt: "end" },
    unshift: { mutates: "adds", changesAt: "start" },
    pop: { mutates: "removes", returns: "item", items: "last" },
    shift: { mutates: "removes", returns: "item", items: "first" },
    splice: { mutates: "removes", changesAt: "index", items: "taken" },
  },
  Map: {
    get: { returns: "item" },
    forEach: { calls: "visitor" },
    "keys values entries": { items: "iterated" },
    set: { mutates: "overwrites", returns: "target", items: "keys-added" },
    "delete clear": { mutates: "removes" },
  },
  Set: {
    union: { returns: "copy", items: "keys-added" },
    "intersection difference": { returns: "copy", items: "keys-kept" },
    symmetricDifference: { returns: "copy", items: "keys-toggled" },
    forEach: { calls: "visitor" },
    "keys values entries": { items: "iterated" },
    add: { mutates: "adds", returns: "target", items: "keys-added" },
    "delete clear": { mutates: "removes" },
  },
  URLSearchParams: {
    get: { returns: "item" },
    forEach: { calls: "visitor" },
    append: { mutates: "adds" },
    "set sort": { mutates: "overwrites" },
    delete: { mutates: "removes" },
  },
  // A copy of an iterator is lazy: it calls nothing until an item is pulled from it.
  Iterator: {
    "map flatMap": { returns: "copy", calls: "mapper" },
    filter: { returns: "copy", calls: "predicate" },
    "take drop": { returns: "copy", items: "pulled" },
    "find some every": { calls: "predicate" },
    reduce: { calls: "reducer" },
    forEach: { calls: "visitor" },
    toArray: { items: "collected" },
  },
  Promise: {
    then: { calls: "on-fulfilled", at: [0, 1] },
    catch: { calls: "on-rejected" },
    finally: { calls: "on-settled" },
  },
  String: {
    "replace replaceAll": { returns: "copy", calls: "replacer", at: [1] },
    split: { returns: "copy", items: "pieces" },
    "slice substring substr concat repeat normalize": { returns: "copy" },
    "trim trimStart trimEnd trimLeft trimRight padStart padEnd": { returns: "copy" },
    "toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase": { returns: "copy" },
  },
  Number: { "toFixed toPrecision": { returns: "copy" } },
  Date: {
    "setTime setFullYear setMonth setDate setHours setMinutes setSeconds": { mutates: "overwrites" },
    "setUTCFullYear setUTCMonth setUTCDate setUTCHours setUTCMinutes": { mutates: "overwrites" },
    "setUTCSeconds setMilliseconds setUTCMilliseconds": { mutates: "overwrites" },
  },
  ArrayConstructor: { "from fromAsync": { calls: "mapper", at: [1], items: "each" } },
  MapConstructor: { groupBy: { calls: "grouper", at: [1], items: "grouped" } },
  ObjectConstructor: {
    groupBy: { calls: "grouper", at: [1], items: "grouped" },
    "keys values entries": { items: "fields" },
    fromEntries: { items: "pairs" },
    "assign defineProperty defineProperties": { mutates: "overwrites", returns: "target" },
    "freeze seal preventExtensions setPrototypeOf": { mutates: "overwrites", returns: "target" },
  },
  JSON: { "parse stringify": { calls: "replacer", at: [1] } },
} satisfies Record<string, Record<string, BuiltInMethod>>;

export type Owner = keyof typeof TABLE;
export const OWNERS = Object.keys(TABLE) as Owner[];

export const BUILT_IN_METHODS = OWNERS.flatMap((owner) =>
  Object.entries<BuiltInMethod>(TABLE[owner]).flatMap(([names, method]) =>
    names.split(" ").map((name) => ({ ...method, owner, name })),
  ),
);

const BY_NAME = new Map(BUILT_IN_METHODS.map((method) => [`${method.owner}.${method.name}`, method]));

/** Empty for a method that the table does not have. */
export const builtInMethod = (owner: Owner | undefined, name: string): BuiltInMethod =>
  BY_NAME.get(`${owner}.${name}`) ?? {};

export const callbackPlaces = ({ calls, at = [0] }: BuiltInMethod): readonly number[] => (calls ? at : []);

/** The names of the methods, of any owner, that call a function in one of these roles. */
export const namesThatCall = (...roles: CallbackRole[]): string[] =>
  BUILT_IN_METHODS.filter(({ calls }) => calls && roles.includes(calls)).map(({ name }) => name);
