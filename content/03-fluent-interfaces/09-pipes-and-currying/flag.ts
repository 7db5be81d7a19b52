class Pipe<T> {
  constructor(readonly value: T) {}

  pipe<R>(step: (value: T) => R): Pipe<R> {
    return new Pipe(step(this.value));
  }
  tap(action: (value: T) => void): this {
    action(this.value);
    return this;
  }
}

// Ends a tune on its first note. Says whether it had to.
function resolve(notes: number[]): boolean {
  if (notes.at(-1) === notes[0]) return false;
  notes.push(notes[0]);
  return true;
}

const wrecked = new Pipe([0, 4, 7])
  .pipe(resolve)
  .pipe(JSON.stringify);

const saved = new Pipe([0, 4, 7])
  .tap(resolve)
  .pipe(JSON.stringify);
