class Lazy<T> {
  constructor(private start: () => Iterable<T>) {}

  map<U>(change: (item: T) => U): Lazy<U> {
    const start = this.start;
    return new Lazy(function* () {
      for (const item of start()) yield change(item);
    });
  }

  find(test: (item: T) => boolean): T | undefined {
    for (const item of this.start()) if (test(item)) return item;
  }
}

function* months() {
  for (let month = 0; ; month += 1) yield month;
}

let built = 0;
function thirteenth(month: number) {
  built += 1;
  return new Date(Date.UTC(2027, month, 13)).toUTCString();
}

const dates = new Lazy(months)
  .map(thirteenth);

// The first Friday the 13th is in August, the eighth month.
dates.find((date) => date.startsWith("Fri"));
dates.find((date) => date.startsWith("Fri"));

console.log(built);
