class List<T> {
  constructor(readonly items: T[]) {}

  pluck<K extends keyof T>(key: K): List<T[K]> {
    return new List(this.items.map((item) => item[key]));
  }

  flatPluck<K extends keyof T>(key: K): List<T[K] extends (infer E)[] ? E : T[K]> {
    return new List<any>(this.items.flatMap((item) => item[key]));
  }
}
