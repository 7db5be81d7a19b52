type Entry = [key: string, value: unknown];

type Row<Entries extends Entry> = {
  [E in Entries as E[0]]: E[1];
};

class Stocktake<Entries extends Entry = never> {
  constructor(private values: object = {}) {}

  set<K extends string, V>(key: K, value: V) {
    const values = { ...this.values, [key]: value };
    return new Stocktake<
      Exclude<Entries, [K, unknown]> | [K, V extends number ? number : string]
    >(values);
  }

  done() {
    return this.values as Row<Entries>;
  }
}
