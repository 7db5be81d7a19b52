class Sequence<T> {
  constructor(private start: () => Iterable<T>) {}

  map<U>(change: (item: T) => U): Sequence<U> {
    const { start } = this;
    return new Sequence(function* () {
      for (const item of start()) yield change(item);
    });
  }

  filter(test: (item: T) => boolean): Sequence<T> {
    const { start } = this;
    return new Sequence(function* () {
      for (const item of start()) if (test(item)) yield item;
    });
  }

  take(count: number): Sequence<T> {
    const { start } = this;
    return new Sequence(function* () {
      if (count <= 0) return;
      let taken = 0;
      for (const item of start()) {
        if (taken >= count) return;
        yield item;
        taken += 1;
      }
    });
  }

  toArray(): T[] {
    return [...this.start()];
  }
}

const LAST_ROOM = Infinity;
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
