import { expect, test } from "vitest";
import type { ChainRun } from "./chain-run";
import { requoteError, withoutTracedAsides } from "./requote-error";

const run = { step: 2, chain: { quotedSteps: ["box", ".open(...)", ".shut(...)"] } } as ChainRun;
const CHAIN =
  "(__chainlensRun0 = __chainlens.begin(0, true), __chainlensValue0 = __chainlensRun0.out(box), __chainlensRun0.end(__chainlensValue0))";

test.each([
  [
    "__chainlensValue0.shut is not a function. (In '__chainlensValue0.shut(__chainlensRun0.ready(1))', '__chainlensValue0.shut' is undefined)",
    "box.open(...).shut is not a function",
  ],
  [
    "undefined is not an object (evaluating '__chainlensValue0.lift')",
    "undefined is not an object (evaluating 'box.open(...).lift')",
  ],
  [
    `undefined is not an object (evaluating '${CHAIN}.size = 1')`,
    "undefined is not an object (evaluating 'box.open(...).size = 1')",
  ],
  [
    "undefined is not an object (evaluating '__chainlensValue0[__chainlensRun1.out(1)]')",
    "undefined is not an object",
  ],
  ["undefined is not a function (near '...lensValue0)) ...')", "undefined is not a function"],
  [
    `can't access property "lift", __chainlensValue0 is undefined`,
    `can't access property "lift", box.open(...) is undefined`,
  ],
  ["cannot call <__chainlensRun7.out(__chainlensValue7)>", "cannot call <(intermediate value)>"],
  ["f is not a function. (In 'f()', 'f' is 1)", "f is not a function. (In 'f()', 'f' is 1)"],
])("restores the reader's source in: %s", (message, expected) => {
  const error = new TypeError(message);
  requoteError(error, [run]);
  expect(error.message).toBe(expected);
});

test("printed text loses only the asides that quote traced code", () => {
  const plain = "g is not a function. (In 'g()', 'g' is 1)";
  const traced = `f is not a function. (In 'f(() => {\n  return ${CHAIN};\n})', 'f' is an instance of Object)`;
  expect(withoutTracedAsides(`${plain}\n${traced}\n    at main.ts:1:1`)).toBe(
    `${plain}\nf is not a function\n    at main.ts:1:1`,
  );
});
