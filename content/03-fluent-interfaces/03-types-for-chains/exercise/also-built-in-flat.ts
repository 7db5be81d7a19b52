class List<T> {
  constructor(readonly items: T[]) {}

  pluck<K extends keyof T>(key: K) {
    return new List(this.items.map((item) => item[key]));
  }

  flatPluck<K extends keyof T>(key: K) {
    return new List(this.pluck(key).items.flat());
  }
}
