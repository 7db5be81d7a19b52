class Sequence<T> {
  constructor(private start: () => Iterable<T>) {}

  #through<U>(stage: (items: Iterable<T>) => Iterable<U>) {
    return new Sequence(() => stage(this.start()));
  }

  map<U>(change: (item: T) => U) {
    return this.#through(function* (items) {
      for (const item of items) yield change(item);
    });
  }

  filter(test: (item: T) => boolean) {
    return this.#through(function* (items) {
      for (const item of items) if (test(item)) yield item;
    });
  }

  take(count: number) {
    return this.#through<T>(function* (items) {
      const iterator = items[Symbol.iterator]();
      for (let left = count; left > 0; left--) {
        const step = iterator.next();
        if (step.done) return;
        yield step.value;
      }
    });
  }

  toArray() {
    return Array.from(this.start());
  }
}
