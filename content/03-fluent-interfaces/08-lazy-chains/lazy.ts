class Lazy<T> {
  constructor(private start: () => Iterable<T>) {}

  map<U>(change: (item: T) => U) {
    const { start } = this;
    return new Lazy(function* () {
      for (const item of start()) yield change(item);
    });
  }

  find(test: (item: T) => boolean) {
    for (const item of this.start()) if (test(item)) return item;
  }
}

let built = 0;
function thirteenth(month: number) {
  built += 1;
  return new Date(Date.UTC(2027, month, 13));
}

const months = new Lazy(function* () {
  for (let month = 0; ; month += 1) yield month;
});

const dates = months
  .map(thirteenth)
  .map((date) => date.toUTCString());
console.log(`Built ${built} so far`);

const friday = dates
  .find((date) => date.startsWith("Fri"));
console.log(`Built ${built} in all`);
