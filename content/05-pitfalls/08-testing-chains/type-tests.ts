// @errors: 2578
// @pitfalls: any-leak
class Label<Fields = {}> {
  constructor(private fields: object = {}) {}

  add<K extends string, V>(key: K, value: V) {
    const fields = { ...this.fields, [key]: value };
    return new Label<Fields & Record<K, V>>(fields);
  }

  // The bug: the return type should be Fields.
  build(): any {
    return this.fields;
  }
}

const label = new Label().add("kilos", 4).build();

// Test 1: this must compile.
const kilos: number = label.kilos;

// Test 2: this must not compile.
// @ts-expect-error kilos is not a string
const text: string = label.kilos;
