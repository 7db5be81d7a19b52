import { match, NonExhaustiveError, P } from "ts-pattern";
import { apply, enumerableKeys, isObject, SafeWeakMap } from "@/lib/sandbox/values/builtins";
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";

/** A pattern that is made in a busy loop is not worth the time that following it takes. */
const MOST_FOLLOWED = 2_000;

export const createLenses: CreateLenses = ({ field, inherits, interceptMethod, show }) => {
  const expressions: object = Object.getPrototypeOf(match(0));
  const { matcher } = P;
  const spellings = new SafeWeakMap<object, () => string>();
  let followed = 0;

  /** A pattern is only closures, so the calls that make it are noted. */
  function follow(owner: object, spell: () => string): void {
    if (spellings.has(owner) || followed++ >= MOST_FOLLOWED) return;
    spellings.set(owner, spell);
    const names = enumerableKeys(owner);
    for (let at = 0; at < names.length; at++) {
      const name = names[at];
      const member = field(owner, name);
      if (typeof member === "function")
        interceptMethod(owner, name, (method, self, args) => {
          const made = apply(method, self, args);
          const argsText = (): string =>
            args.map((value) => (typeof value === "function" ? "…" : show(value, 40))).join(", ");
          if (isObject(made)) follow(made, () => `${spell()}.${name}(${argsText()})`);
          return made;
        });
      else if (isObject(member)) follow(member, () => `${spell()}.${name}`);
    }
  }
  follow(P, () => "P");

  return [
    {
      matches: (object) => spellings.has(object) || field(object, matcher) !== undefined,
      view(pattern: object) {
        // The reader's own matcher is shown as it is.
        const text = spellings.get(pattern)?.() ?? (followed > MOST_FOLLOWED ? "a pattern" : undefined);
        return text === undefined ? undefined : { text };
      },
    },
    {
      matches: (object) => inherits(object, expressions),
      view(expression: object) {
        const state = field(expression, "state");
        const outcome = field(state, "matched")
          ? `matched, giving ${show(field(state, "value"))}`
          : "not matched yet";
        return { text: `${show(field(expression, "input"))} ${outcome}` };
      },
    },
    {
      matches: (object) => inherits(object, NonExhaustiveError.prototype),
      view: (error: object) => ({
        text: `NonExhaustiveError: no pattern matches ${show(field(error, "input"))}`,
      }),
    },
  ];
};
