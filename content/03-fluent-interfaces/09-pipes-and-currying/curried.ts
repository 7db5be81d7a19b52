function pipe<A, B, C, D>(
  value: A,
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
): D {
  return third(second(first(value)));
}

const transpose = (by: number) => (notes: number[]) =>
  notes.map((note) => note + by);
const inHertz = (notes: number[]) =>
  notes.map((note) => Math.round(440 * 2 ** ((note - 9) / 12)));
const list = (unit: string) => (values: number[]) =>
  values.map((value) => `${value} ${unit}`).join(", ");

const chord = pipe(
  [0, 4, 7],
  transpose(2),
  inHertz,
  list("Hz"),
);

console.log(chord);
