type Flat<T> = { [P in keyof T]: T[P] } & {};
type Unused<K, T> = K extends keyof T ? never : K;

class Settings<T> {
  constructor(private values: T) {}

  add<K extends string, V>(key: Unused<K, T>, value: V) {
    const values = { ...this.values, [key]: value };
    return new Settings(values as Flat<T & Record<K, V>>);
  }
  change(key: keyof T, value: T[keyof T]) {
    return new Settings<T>({ ...this.values, [key]: value });
  }
  build() {
    return { ...this.values };
  }
}

const settings = () => new Settings({});

const shop = settings()
  .add("currency", "GBP")
  .add("pageSize", 20)
  .change("pageSize", 50)
  .build();

console.log(shop);
