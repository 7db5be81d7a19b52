// State that is looked up for every item of an iterator or a stream. It is kept in a private field on the
// object itself, which no other code can see and which is several times faster than a WeakMap.
import { isObject } from "@/lib/sandbox/values/builtins";

class Given {
  constructor(object: object) {
    return object;
  }
}

export class Marks extends Given {
  #mark: unknown;

  // A default constructor would spread its arguments through the array iterator.
  private constructor(object: object) {
    super(object);
  }

  static get<Mark>(value: unknown): Mark | undefined {
    return isObject(value) && #mark in value ? (value.#mark as Mark) : undefined;
  }

  static set(object: object, mark: unknown): void {
    try {
      (#mark in object ? object : new Marks(object)).#mark = mark;
    } catch {
      // Newer engines refuse a private field on a frozen object, which is then not followed.
    }
  }
}
