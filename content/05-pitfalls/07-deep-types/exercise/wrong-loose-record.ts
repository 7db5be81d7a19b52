class Stocktake<Value = never> {
  constructor(private values: object = {}) {}

  set<K extends string, V>(key: K, value: V) {
    const values = { ...this.values, [key]: value };
    return new Stocktake<Value | V>(values);
  }

  done() {
    return this.values as Record<string, Value>;
  }
}
