class Series<T> {
  constructor(readonly points: T[]) {}

  map<U>(change: (point: T) => U): Series<U> {
    return new Series(this.points.map(change));
  }
}

class Bars<T> extends Series<T> {
  override map<U>(change: (point: T) => U): Bars<U> {
    return new Bars(this.points.map(change));
  }
}

class Pie<T> extends Series<T> {
  slices() { return this.points.length; }
}

const bars = new Bars(["61", "48"])
  .map(Number);

const pie = new Pie(["70", "30"])
  .map(Number);
