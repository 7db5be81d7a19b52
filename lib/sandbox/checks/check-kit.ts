// What an exercise's checks.ts imports as "chainlens/checks". It runs in the sandbox.
import { dequal } from "dequal";
import { CHECKS_BEGAN } from "@/lib/model/protocol";

type Show = (value: unknown) => string;
type Report = (index: number, failure?: string) => void;

class Mismatch extends Error {}

const behaviours: (() => unknown)[] = [];
let show: Show = String;

/** A named check that runs in the sandbox. Type errors inside it are ignored. */
export function behaviour(_name: string, body: () => unknown): void {
  behaviours.push(body);
}

/** A named check that is compiled and never run. It passes when its body compiles and its assertions hold. */
export function types(_name: string, _body: () => unknown): void {}

/** Inside `types`: the value has this type, no wider and no narrower, with no `any` standing in for it. */
export function expectType<_Expected>(_value: unknown): void {}

/** Inside `types`: the compiler rejects the body. */
export function mustNotCompile(_body: () => unknown): void {}

/** Inside `types`: the declaration of this name in the answer holds a chain of at least so many calls. */
export function expectChain(_name: string, _calls: number): void {}

/** Inside `types`: the answer uses none of these. `as const` is no cast. */
export function expectWithout(..._escapes: ("cast" | "!" | "any")[]): void {}

export interface Expectation {
  /** The same primitive, or the very same object. */
  toBe(expected: unknown): void;
  notToBe(other: unknown): void;
  /** The same structure and classes. */
  toEqual(expected: unknown): void;
  /** For a function: calling it throws, with this text in the message if it is given. */
  toThrow(part?: string): void;
  /** For a promise, or a function that returns one. Await the result. */
  toReject(part?: string): Promise<void>;
}

/** `subject` names the value in the failure: "Expected the total to be 4, but found 5." */
export function expect(actual: unknown, subject?: string): Expectation {
  function fail(wanted: string, found: string): never {
    throw new Mismatch(`Expected ${subject ? `${subject} to be ` : ""}${wanted}, but found ${found}.`);
  }
  function judgeError(thrown: { error: unknown } | undefined, part = ""): void {
    const wanted = part ? `an error that mentions "${part}"` : "an error";
    const from = subject ? ` from ${subject}` : "";
    if (!thrown) throw new Mismatch(`Expected ${wanted}${from}, but found none.`);
    if (!String(thrown.error).includes(part))
      throw new Mismatch(`Expected ${wanted}${from}, but found ${thrown.error}.`);
  }
  return {
    toBe(expected) {
      if (Object.is(actual, expected)) return;
      const isObject = Object(expected) === expected;
      if (isObject && Object(actual) === actual)
        fail(`the same object, ${show(expected)}`, `another, ${show(actual)}`);
      fail(show(expected), show(actual));
    },
    notToBe(other) {
      if (Object.is(actual, other)) fail(`something other than ${show(other)}`, "that very value");
    },
    toEqual(expected) {
      if (!dequal(actual, expected)) fail(show(expected), show(actual));
    },
    toThrow(part) {
      try {
        (actual as () => unknown)();
      } catch (error) {
        return judgeError({ error }, part);
      }
      judgeError(undefined, part);
    },
    async toReject(part) {
      try {
        await (typeof actual === "function" ? actual() : actual);
      } catch (error) {
        return judgeError({ error }, part);
      }
      judgeError(undefined, part);
    },
  };
}

/** Called by the sandbox once checks.ts has loaded. */
export async function runBehaviours(showValue: Show, report: Report): Promise<void> {
  show = showValue;
  report(CHECKS_BEGAN);
  for (const [index, body] of behaviours.entries()) {
    try {
      await body();
      report(index);
    } catch (error) {
      const thrown = error instanceof Error ? String(error) : show(error);
      report(index, error instanceof Mismatch ? error.message : `Expected no error, but found ${thrown}`);
    }
  }
}
