import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { check } from "./solution";

type Result<T> = { ok: true; value: T } | { ok: false; errors: string[] };

types("required() removes undefined from the result", () => {
  expectType<Result<string>>(check("kale" as string | undefined).required().result());
  expectType<Result<number>>(check(4 as number | undefined).required().result());
  const result = check("kale" as string | undefined).required().result();
  if (result.ok) expectType<string>(result.value);
});

types("Rules see undefined before required(), and not after it", () => {
  check("kale" as string | undefined).required().rule((crop) => crop.length > 2, "Too short");
  mustNotCompile(() => check("kale" as string | undefined).rule((crop) => crop.length > 2, "Too short"));
  mustNotCompile(() => check(4 as number | undefined).required().rule((rows) => rows.length > 2, "Too short"));
});

types("null stays in the type", () => {
  expectType<Result<string | null>>(check("kale" as string | null | undefined).required().result());
});

behaviour("A missing value gives Required, and no later test is called", () => {
  let calls = 0;
  const result = check(undefined).required().rule(() => ++calls < 0, "Too short").rule(() => ++calls < 0, "Too long").result();
  expect(calls, "the number of tests called after required() failed").toBe(0);
  expect(result, "the result").toEqual({ ok: false, errors: ["Required"] });
});

behaviour("Zero, the empty string, false and null are not missing", () => {
  for (const value of [0, "", false, null]) {
    expect(check(value).required().result(), `the result for ${JSON.stringify(value)}`).toEqual({ ok: true, value });
  }
});

behaviour("Rules on a value that is present all report their errors", () => {
  const result = check("x1").required().rule((crop) => crop.length > 2, "Too short").rule((crop) => !/\d/.test(crop), "No digits").result();
  expect(result, 'the result for "x1"').toEqual({ ok: false, errors: ["Too short", "No digits"] });
});

behaviour("Errors from before required() are kept", () => {
  const missing = check(undefined).rule(() => false, "Closed").required().result();
  expect(missing, "the result for a missing value").toEqual({ ok: false, errors: ["Closed", "Required"] });
  const present = check("kale").rule(() => false, "Closed").required().result();
  expect(present, 'the result for "kale"').toEqual({ ok: false, errors: ["Closed"] });
});

behaviour("Later rules test zero, the empty string, false and null", () => {
  for (const value of [0, "", false, null]) {
    const seen: unknown[] = [];
    const result = check(value).required().rule((given) => seen.push(given) < 0, "Refused").result();
    expect(seen, `the values given to a later test, for ${JSON.stringify(value)}`).toEqual([value]);
    expect(result, `the result for ${JSON.stringify(value)}`).toEqual({ ok: false, errors: ["Refused"] });
  }
});
