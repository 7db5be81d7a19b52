// The values of samples. `place` counts a list's items from 0. The second fails the code's conditions, so that a
// filter drops it, and no list is in order, so that a sort has work to do.
import type { Kind, Literal, Shape } from "./shape";

export const FAILING_PLACE = 1;

const WORDS = [
  ["north", "east", "west", "south"],
  ["maple", "birch", "willow", "oak"],
  ["green", "amber", "violet", "red"],
  ["lemon", "apple", "plum", "mango"],
];
const NUMBERS = [24, 7, 45, 32];
const SMALL_NUMBERS = [2, 1, 4, 3];
const DAYS = ["2024-03-15", "2024-01-08", "2024-11-02", "2024-06-21"];

const KINDS_BY_NAME: [RegExp, Kind][] = [
  [/\$$/, "stream"],
  [/^(is|has|can|should)[A-Z_]|^(active|enabled|done|completed|paid|visible|ok)$/, "boolean"],
  [/(name|title|text|label|email|url|path|message|description|word|line|query|input|str|string)$/i, "string"],
  [
    /^([a-z]+_)?id$|Id$|^[nxy]$|^(num|number|max|min)|^(age|size|year)$|(count|price|total|amount|score|quantity|limit|index)$/i,
    "number",
  ],
  [/^(err|error)$/, "error"],
  [/^(req|res|request|response|ctx|context|event|props|options|config)$/, "object"],
];

/** The kind that a shape is written as. */
export function kindOf(shape: Shape): Kind {
  const { kind, likely, conditions, text, name } = shape;
  if (kind) return kind;
  if (conditions.length > 0) return typeof conditions[0].value as Kind;
  if (text.isNumeric || text.isDate) return "string";
  const named = KINDS_BY_NAME.find(([names]) => names.test(name))?.[1];
  if (
    likely === "array" &&
    !shape.inner?.members.size &&
    (named === "string" || (shape.isItem && !shape.inner) || (text.contains && !/s$/.test(name)))
  )
    return "string";
  if (likely) return likely === "number" && named === "string" ? named : likely;
  if (shape.sameAs?.kind) return shape.sameAs.kind;
  if (named) return named;
  if (shape.isWantedTruthy !== undefined && !shape.isItem) return "boolean";
  return /[^su]s$|^(list|array|arr)$/.test(name) ? "array" : "string";
}

const at = <Value>(values: readonly Value[], place: number): Value => values[place % values.length];

const valuesWhere = ({ conditions }: Shape, ...relations: string[]): Literal[] => [
  ...new Set(conditions.filter(({ relation }) => relations.includes(relation)).map(({ value }) => value)),
];

/** A value that the code tests for equality, where one belongs at this place. */
export function namedValue(shape: Shape, place: number): Literal | undefined {
  const [wanted, unwanted] = [valuesWhere(shape, "=="), valuesWhere(shape, "!=")];
  if (place === FAILING_PLACE) return unwanted.at(0);
  return wanted.length > 0 ? at(wanted, Math.max(0, place - 1)) : undefined;
}

export function sampleBoolean(shape: Shape, place: number): boolean {
  const [condition] = shape.conditions;
  const wanted = condition
    ? !!condition.value === (condition.relation === "==")
    : (shape.isWantedTruthy ?? true);
  return place === FAILING_PLACE ? !wanted : wanted;
}

export function sampleNumber(shape: Shape, place: number): number {
  const named = namedValue(shape, place);
  if (typeof named === "number") return named;
  const bounds = (...relations: string[]): number[] =>
    valuesWhere(shape, ...relations).filter((one) => typeof one === "number");
  const [low, high] = [Math.max(...bounds(">", ">=")), Math.min(...bounds("<", "<="))];
  const stepFor = (size: number): number =>
    Number.isInteger(size) || Math.abs(size) > 1
      ? Math.max(1, Math.round(Math.abs(size) / 4))
      : Math.abs(size) / 4;
  const tidy = (values: number[]): number => Number(at(values, place).toPrecision(6));
  if (low > -Infinity) {
    const isRange = high < Infinity && high > low;
    const step = isRange ? Math.min(stepFor(high - low), (high - low) / 4) : stepFor(low);
    const failing = bounds(">=").includes(low) ? low - stepFor(low) : low === 0 ? 0 : low - stepFor(low);
    return tidy([low + step, failing, low + 3 * step, low + 2 * step]);
  }
  if (high < Infinity) {
    const step = stepFor(high);
    return tidy(
      [high - 2 * step, high + step, high - step, high - 3 * step].map((value, index) =>
        high > 0 && value < 0 ? index / 4 : value,
      ),
    );
  }
  if (shape.isWantedTruthy !== undefined && !sampleBoolean(shape, place)) return 0;
  const isSmall = /^$|id$|^n$|^num|count|index|limit|size|page|length|quantity|times/i.test(shape.name);
  const value = at(isSmall ? SMALL_NUMBERS : NUMBERS, place);
  return shape.conditions.some((one) => one.value === value) ? value + 10 : value;
}

export const sampleDay = (place: number): string => at(DAYS, place);

/** Fields of one record get different words. */
function wordFor(name: string, place: number): string {
  const list = name === "name" ? 0 : [...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
  const word = at(at(WORDS, list), place);
  if (/email$/i.test(name)) return `${word}@example.com`;
  return /(url|uri|href)$/i.test(name) ? `https://example.com/${word}` : word;
}

export function sampleString(shape: Shape, place: number): string {
  const { starts = "", ends = "", contains, separator, isPadded, isNumeric, isDate } = shape.text;
  const named = namedValue(shape, place);
  if (typeof named === "string") return named;
  if (shape.isWantedTruthy !== undefined && !sampleBoolean(shape, place) && !starts && !ends && !contains)
    return "";
  if (isDate || /^date$|(Date|At)$/.test(shape.name)) return sampleDay(place);
  if (isNumeric) return String(sampleNumber(shape, place));
  let text = wordFor(shape.name, place);
  if (separator && shape.inner) {
    const piece = shape.inner;
    text = [0, 1, 2].map((index) => sampleString(piece, (index + place) % 4)).join(separator);
  } else if (shape.length?.conditions.length) {
    const length = Math.max(0, Math.min(200, Math.ceil(sampleNumber(shape.length, place))));
    text = `${text} `.repeat(length).slice(0, length).replace(/ $/, "s");
  }
  if (place !== FAILING_PLACE)
    text =
      starts + text + (contains && !text.includes(contains) ? `${contains}${wordFor("", place)}` : "") + ends;
  return isPadded && !starts && !ends && !separator && !shape.length ? ` ${text} ` : text;
}
