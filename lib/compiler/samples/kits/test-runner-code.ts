// The pieces of a small test runner. What stands between « and » is left out in JavaScript.

export const IS_EQUAL = `function isEqual(a«: any», b«: any», isStrict = false)«: boolean» {
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return Object.is(a, b);
  if ({}.toString.call(a) !== {}.toString.call(b) || a.length !== b.length) return false;
  if (a instanceof Date) return Object.is(+a, +b);
  if (a instanceof RegExp || a instanceof Error) return String(a) === String(b);
  if (a instanceof Set || a instanceof Map)
    return a.size === b.size && [...a].every((x) => [...b].some((y) => isEqual(x, y, isStrict)));
  const keys = Object.keys({ ...a, ...b });
  if (isStrict && (a.constructor !== b.constructor || keys.some((key) => key in a !== key in b))) return false;
  return keys.every((key) => isEqual(a[key], b[key], isStrict));
}`;

export const THROWS = `function throwsError(action«: () => unknown», expected«?: any»)«: boolean» {
  try {
    action();
    return false;
  } catch (error«: any») {
    const message = String(error?.message ?? error);
    if (typeof expected === "function") return error instanceof expected;
    if (expected instanceof Error) return message === expected.message;
    return expected instanceof RegExp ? expected.test(message) : message.includes(expected ?? "");
  }
}`;

/** Each matcher's condition, by its names in Jest and in Chai. */
const CONDITIONS = {
  toBe: "Object.is(actual, expected)",
  "equal equals eq": "actual === expected",
  toEqual: "isEqual(actual, expected)",
  "toStrictEqual eql": "isEqual(actual, expected, true)",
  "toBeTruthy ok": "!!actual",
  toBeFalsy: "!actual",
  true: "actual === true",
  false: "actual === false",
  "toBeNull null": "actual === null",
  "toBeUndefined undefined": "actual === undefined",
  toBeDefined: "actual !== undefined",
  toBeNaN: "Number.isNaN(actual)",
  "toBeGreaterThan above": "actual > expected",
  toBeGreaterThanOrEqual: "actual >= expected",
  "toBeLessThan below": "actual < expected",
  toBeLessThanOrEqual: "actual <= expected",
  toBeCloseTo: "Math.abs(actual - expected) < 10 ** -digits / 2",
  "toBeInstanceOf instanceOf": "actual instanceof expected",
  toBeTypeOf: "typeof actual === expected",
  "toHaveLength length lengthOf": "actual.length === expected",
  "toContain include contain": "actual.has?.(expected) ?? actual.includes(expected)",
  toContainEqual: "[...actual].some((item) => isEqual(item, expected))",
  "toMatch match": 'typeof expected === "string" ? actual.includes(expected) : expected.test(actual)',
  "toThrow toThrowError throw": "throwsError(actual, expected)",
};

export const MATCHERS = new Map(
  Object.entries(CONDITIONS).flatMap(([names, condition]) =>
    names.split(" ").map((name) => [name, condition] as const),
  ),
);

export const CHECK = `const show = (value«: unknown») => (typeof value === "number" ? value : JSON.stringify(value)) ?? value;
const check = (holds«: boolean», matcher«: string», ...expected«: unknown[]») => {
  const call = \`\${wanted ? "" : "not."}\${matcher}(\${expected.map(show)})\`;
  if (holds !== wanted) throw new Error(\`\${call} failed for \${show(actual)}\`);
};`;

export const REJECTION = `async function rejectionOf(promise«: unknown»)«: Promise<unknown>» {
  try {
    await promise;
  } catch (error) {
    return error;
  }
  throw new Error("The promise did not reject");
}`;
