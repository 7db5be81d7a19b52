class Sequence<T> {
  constructor(private start: () => Iterable<T>) {}

  map<U>(change: (item: T) => U): Sequence<U> {
    const items = this.toArray().map((item) => change(item));
    return new Sequence(() => items);
  }

  filter(test: (item: T) => boolean): Sequence<T> {
    const items = this.toArray().filter((item) => test(item));
    return new Sequence(() => items);
  }

  take(count: number): Sequence<T> {
    const items = this.toArray().slice(0, count);
    return new Sequence(() => items);
  }

  toArray(): T[] {
    return [...this.start()];
  }
}

// Once the links are lazy, try Infinity.
const LAST_ROOM = 1000;
let drawn = 0;

function* rooms() {
  for (let room = 1; room <= LAST_ROOM; room += 1) {
    drawn += 1;
    yield room;
  }
}

const treasure = new Sequence(rooms)
  .filter((room) => room % 7 === 0)
  .map((room) => `Room ${room}`)
  .take(3)
  .toArray();

console.log(treasure, `after drawing ${drawn}`);
