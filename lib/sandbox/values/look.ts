import {
  append,
  defineProperty,
  deleteProperty,
  getOwnPropertyDescriptor,
  ownKeys,
  SafeMap,
} from "./builtins";

interface Addition {
  owner: object;
  key: PropertyKey;
  descriptor: PropertyDescriptor;
}

const [OBJECTS, ARRAYS] = [Object.prototype, Array.prototype];
const builtInKeys = new SafeMap<unknown, true>();
for (const key of ownKeys(OBJECTS)) builtInKeys.set(key, true);

const isAdded = (key: PropertyKey): boolean => !builtInKeys.has(key);
const isIndex = (key: PropertyKey): boolean => typeof key === "string" && `${+key}` === key;

function setAside(owner: object, isInTheWay: (key: PropertyKey) => boolean, aside: Addition[]): void {
  const keys = ownKeys(owner);
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    const descriptor = isInTheWay(key) && getOwnPropertyDescriptor(owner, key);
    if (descriptor && deleteProperty(owner, key)) append(aside, { owner, key, descriptor });
  }
}

/**
 * Does some of the tracer's own work, which must run none of the program's code. It can overflow a stack
 * that is nearly full, and the program must never see that: the result is then missing.
 */
export function look<Result>(work: () => Result): Result | undefined {
  // What the program has added to these prototypes would be inherited by the tracer's own objects.
  const aside: Addition[] = [];
  try {
    setAside(OBJECTS, isAdded, aside);
    if (ARRAYS.length > 0) setAside(ARRAYS, isIndex, aside);
    return work();
  } catch {
    return undefined;
  } finally {
    for (let at = 0; at < aside.length; at++)
      defineProperty(aside[at].owner, aside[at].key, aside[at].descriptor);
  }
}
