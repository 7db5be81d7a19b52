class Later<T> {
  #cache?: { value: T };
  constructor(private compute: () => T) {}

  map<U>(change: (value: T) => U): Later<U> {
    return new Later(() => change(this.get()));
  }

  get(): T {
    if (!this.#cache) this.#cache = { value: this.compute() };
    return this.#cache.value;
  }
}

function loadHolidays() {
  console.log("Loading the holidays");
  return ["1 Jan", "1 May", "25 Dec"];
}

const count = new Later(loadHolidays)
  .map((holidays) => holidays.length);

console.log("The chain is ready");
console.log(count.get());
console.log(count.get());
