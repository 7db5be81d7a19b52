type Put<Row, Key extends string, Value> = {
  [K in keyof Row | Key]: K extends Key
    ? Value
    : K extends keyof Row ? Row[K] : never;
};

class Stocktake<Row = {}> {
  constructor(private values: object = {}) {}

  set<K extends string, V>(key: K, value: V) {
    const values = { ...this.values, [key]: value };
    return new Stocktake<Put<Row, K, V>>(values);
  }

  done() {
    return this.values as Row;
  }
}
