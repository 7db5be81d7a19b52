class Pipe<T> {
  constructor(readonly value: T) {}

  pipe<R>(step: (value: T) => R): Pipe<R> {
    return new Pipe(step(this.value));
  }
}

const lowest = (notes: number[]) => Math.min(...notes);
const transpose = (notes: number[], by: number) =>
  notes.map((note) => note + by);

const riff = [7, 11, 5];

const fedBack = new Pipe(riff)
  .pipe((notes) => ({ notes, bass: lowest(notes) }))
  .pipe(({ notes, bass }) => transpose(notes, -bass))
  .value;

const bass = lowest(riff);
const named = transpose(riff, -bass);

console.log(fedBack, named);
