class Later<T> {
  #cache?: { value: T };
  constructor(private compute: () => T) {}

  map<U>(change: (value: T) => U) {
    return new Later(() => change(this.get()));
  }

  get(): T {
    this.#cache ??= { value: this.compute() };
    return this.#cache.value;
  }
}

const year = new Later(() => {
  console.log("Laying out the year");
  return [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
});
const days = year.map((all) => all.reduce((a, b) => a + b));

const first = days
  .get();

const second = days
  .get();
