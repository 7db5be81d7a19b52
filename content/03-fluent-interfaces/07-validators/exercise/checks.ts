import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { check } from "./solution";

type Result<T> = { ok: true; value: T } | { ok: false; errors: string[] };

const form: { crop?: string; rows?: number; note?: string | null } = {};

types("required() removes undefined from the result", () => {
  expectType<Result<string>>(check(form.crop).required().result());
  expectType<Result<number>>(check(form.rows).required().result());
  const result = check(form.crop).required().result();
  if (result.ok) expectType<string>(result.value);
});

types("Rules see undefined before required(), and not after it", () => {
  check(form.crop).required().rule((crop) => crop.length > 2, "Too short");
  mustNotCompile(() => check(form.crop).rule((crop) => crop.length > 2, "Too short"));
  mustNotCompile(() => check(form.rows).required().rule((rows) => rows.length > 2, "Too short"));
});

types("null stays in the type", () => {
  expectType<Result<string | null>>(check(form.note).required().result());
});

behaviour("A missing value gives Required, and no later test is called", () => {
  let calls = 0;
  const result = check(form.crop).required().rule(() => ++calls < 0, "Too short").rule(() => ++calls < 0, "Too long").result();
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
  const missing = check(form.crop).rule(() => false, "Closed").required().result();
  expect(missing, "the result for a missing value").toEqual({ ok: false, errors: ["Closed", "Required"] });
  const present = check("kale").rule(() => false, "Closed").required().result();
  expect(present, 'the result for "kale"').toEqual({ ok: false, errors: ["Closed"] });
});
