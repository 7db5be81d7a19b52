class Settings {
  constructor(private values: Record<string, unknown>) {}

  add(key: string, value: unknown) {
    return new Settings({ ...this.values, [key]: value });
  }
  change(key: string, value: unknown) {
    return new Settings({ ...this.values, [key]: value });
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
