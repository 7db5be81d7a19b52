type Put<Row, K extends string, V> =
  (K extends keyof Row ? Omit<Row, K> : Row) & Record<K, V>;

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
