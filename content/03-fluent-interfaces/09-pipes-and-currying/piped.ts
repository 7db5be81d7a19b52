class Pipe<T> {
  constructor(readonly value: T) {}

  pipe<A extends unknown[], R>(
    step: (value: T, ...args: A) => R,
    ...args: A
  ): Pipe<R> {
    return new Pipe(step(this.value, ...args));
  }
}

const NAMES = "C C# D D# E F F# G G# A A# B".split(" ");

const parse = (tune: string) =>
  tune.split(" ").map((name) => NAMES.indexOf(name));
const transpose = (notes: number[], by: number) =>
  notes.map((note) => note + by);
const spell = (notes: number[]) =>
  notes.map((note) => NAMES.at(note % 12)).join(" ");

const chord = new Pipe("C E G")
  .pipe(parse)
  .pipe(transpose, 2)
  .pipe(spell)
  .value;

console.log(chord);
