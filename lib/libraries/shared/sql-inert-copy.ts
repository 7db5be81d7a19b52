// A library builds SQL by calling whatever it finds in a query, so a lens hands it a copy with none of the reader's code.
import type { LensKit } from "@/lib/sandbox/values/lens-kit";
import { NeedsReadersCode, TooLarge } from "./sql-text";

const MOST_OBJECTS = 20_000;

const { getOwnPropertyDescriptor, getPrototypeOf, ownKeys } = Reflect;
const NativeProxy = Proxy;

function refuse(): never {
  throw new NeedsReadersCode();
}

/** Gives a test of whether these objects still have the methods that they have now. */
export function watchMethods(owners: object[]): () => boolean {
  const methods = owners.flatMap((owner) =>
    ownKeys(owner).map((key) => ({ owner, key, was: getOwnPropertyDescriptor(owner, key) })),
  );
  return () =>
    methods.every(({ owner, key, was }) => {
      const now = getOwnPropertyDescriptor(owner, key);
      return now?.value === was?.value && now?.get === was?.get;
    });
}

/** The built-ins that building SQL calls, beyond those that are checked for every lens. */
export const OTHER_BUILT_INS: object[] = [
  Number.prototype,
  Boolean.prototype,
  BigInt.prototype,
  Function.prototype,
  getPrototypeOf([].values()) as object,
];

/** A prototype and those above it, short of `Object.prototype`. */
export const chainOf = (prototype: object | null): object[] =>
  prototype && prototype !== Object.prototype ? [prototype, ...chainOf(getPrototypeOf(prototype))] : [];

export interface CopyRules {
  /** Whether objects with this prototype are the library's, and run only its code. */
  isLibraryClass?(prototype: object): boolean;
  /** What takes the place of a function, if it is the library's. */
  libraryFunction?(found: unknown): unknown;
  /** Whether building SQL never reads this property of a library object. */
  isSkipped?(owner: object, key: PropertyKey): boolean;
  /** Called with each copy of a library object. */
  adjust?(copy: object): void;
}

/** Using a getter, function, proxy or class instance of the reader's, in a copy, throws `NeedsReadersCode`. */
export class InertCopier {
  readonly #copies = new Map<unknown, unknown>();
  readonly #originals = new Map<unknown, unknown>();

  constructor(
    private readonly kit: LensKit,
    private readonly rules: CopyRules = {},
  ) {}

  originalOf(copy: unknown): unknown {
    return this.#originals.get(copy) ?? copy;
  }

  copy<Value>(value: Value): Value {
    if (value === null || (typeof value !== "object" && typeof value !== "function")) return value;
    if (this.#copies.size > MOST_OBJECTS) throw new TooLarge();
    return (this.#copies.get(value) ?? this.#copyObject(value)) as Value;
  }

  #remember<Copy>(original: object, copy: Copy): Copy {
    this.#copies.set(original, copy);
    this.#originals.set(copy, original);
    return copy;
  }

  #isLibraryObject(object: object): boolean {
    const prototype = !this.kit.proxyParts(object) && getPrototypeOf(object);
    return Boolean(prototype && this.rules.isLibraryClass?.(prototype));
  }

  #copyObject(object: object): unknown {
    const parts = this.kit.proxyParts(object);
    if (parts) {
      if (!this.#isLibraryObject(parts[1])) return this.#seal(object);
      return this.#remember(object, new NativeProxy(this.copy(parts[0]), this.copy(parts[1])));
    }
    if (typeof object === "function")
      return this.rules.libraryFunction?.(object) ?? this.#fill(object, () => refuse());
    const prototype = getPrototypeOf(object);
    if (prototype === Date.prototype)
      return this.#fill(object, new Date(Date.prototype.getTime.call(object)));
    if (prototype === Array.prototype) return this.#fill(object, []);
    if (prototype === Object.prototype || !prototype) return this.#fill(object, Object.create(prototype));
    if (!this.#isLibraryObject(object)) return this.#seal(object);
    const copy = this.#fill(object, Object.create(prototype));
    this.rules.adjust?.(copy);
    return copy;
  }

  #fill(original: object, copy: object): object {
    this.#remember(original, copy);
    const keys = ownKeys(original);
    if (keys.length > MOST_OBJECTS) throw new TooLarge();
    for (const key of keys) {
      const found = getOwnPropertyDescriptor(original, key);
      if (!found || (!found.enumerable && typeof original === "function")) continue;
      const { enumerable, value, get } = found;
      if (key === "length" && Array.isArray(copy)) copy.length = value;
      else if (get) Object.defineProperty(copy, key, { enumerable, configurable: true, get: refuse });
      else {
        const isSkipped = this.rules.isSkipped?.(original, key) && this.#isLibraryObject(original);
        Object.defineProperty(copy, key, {
          enumerable,
          configurable: true,
          writable: true,
          value: isSkipped ? undefined : this.copy(value),
        });
      }
    }
    return copy;
  }

  /** It can be passed along as a parameter, and nothing more. */
  #seal(original: object): object {
    const get = (_: object, key: PropertyKey): undefined => {
      for (let owner: object | null = original; owner; owner = getPrototypeOf(owner))
        if (this.kit.proxyParts(owner) || getOwnPropertyDescriptor(owner, key)) refuse();
      // JSON and text would be made from its fields.
      return key === "toJSON" ? refuse() : undefined;
    };
    return this.#remember(original, new NativeProxy({}, { get, ownKeys: refuse }));
  }
}
