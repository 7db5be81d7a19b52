class Stocktake<Row = {}> {
  constructor(private values: object = {}) {}

  set<K extends string, V>(key: K, value: V) {
    const values = { ...this.values, [key]: value };
    return new Stocktake<Row & Record<K, V>>(values);
  }

  done() {
    return this.values as { [K in keyof Row]: Row[K] };
  }
}
