class Call {
  constructor(
    private url: string,
    private headers: Record<string, string> = {},
  ) {}

  header(name: string, value: string) {
    const key = name.toLowerCase();
    return new Call(this.url, { ...this.headers, [key]: value });
  }
  query(name: string, value: string) {
    const url = new URL(this.url);
    url.searchParams.append(name, value);
    return new Call(url.href, this.headers);
  }
  build() {
    return { url: this.url, headers: { ...this.headers } };
  }
}

const stock = new Call("https://shop.example/stock")
  .header("Accept", "application/json");

const report = stock
  .header("accept", "text/csv")
  .query("item", "salt & pepper")
  .query("item", "oil")
  .build();

console.log(report);
console.log(stock.build());
