class Stocktake<Row = any> {
  constructor(private values: object = {}) {}

  set<K extends string, V>(key: K, value: V) {
    const values = { ...this.values, [key]: value };
    return new Stocktake<any>(values);
  }

  done() {
    return this.values as Row;
  }
}
