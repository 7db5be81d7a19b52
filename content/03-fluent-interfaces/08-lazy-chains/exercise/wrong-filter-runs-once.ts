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
    const items = (function* () {
      for (const item of start()) if (test(item)) yield item;
    })();
    return new Sequence(() => items);
  }

  take(count: number): Sequence<T> {
    const { start } = this;
    return new Sequence(function* () {
      if (count <= 0) return;
      let taken = 0;
      for (const item of start()) {
        yield item;
        taken += 1;
        if (taken >= count) return;
      }
    });
  }

  toArray(): T[] {
    return [...this.start()];
  }
}
