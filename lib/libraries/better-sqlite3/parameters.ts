export type SqlValue = number | bigint | string | Uint8Array | null;

export function toSqlValue(value: unknown): SqlValue {
  if (value === null || value === undefined) return null;
  if (typeof value === "number" || typeof value === "string" || typeof value === "bigint") return value;
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  throw new TypeError("SQLite3 can only bind numbers, strings, bigints, buffers, and null");
}

const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" &&
  value !== null &&
  [null, Object.prototype].includes(Object.getPrototypeOf(value));

/** Matches values, arrays of values and one object of named values to the parameters. */
export function valuesFor(names: string[], args: unknown[]): SqlValue[] {
  const [named, another] = args.filter(isPlainObject);
  if (another) throw new TypeError("You cannot specify named parameters in two different objects");
  const positional = args
    .filter((arg) => !isPlainObject(arg))
    .flat()
    .map(toSqlValue);
  const wanted = names.filter((name) => name === "?").length;
  if (positional.length > wanted) throw new RangeError("Too many parameter values were provided");
  if (!named && wanted < names.length) throw new TypeError("Missing named parameters");
  if (positional.length < wanted) throw new RangeError("Too few parameter values were provided");
  let next = 0;
  return names.map((name) => {
    if (name === "?") return positional[next++];
    const key = name.slice(1);
    if (!Object.hasOwn(named, key)) throw new RangeError(`Missing named parameter "${key}"`);
    return toSqlValue(named[key]);
  });
}
