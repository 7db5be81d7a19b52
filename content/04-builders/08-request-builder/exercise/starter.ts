type Method = "GET" | "POST" | "PUT";

interface Parts {
  url: string;
  headers: Record<string, string>;
  body?: string;
}

class Call {
  constructor(private method: Method, private parts: Parts) {}

  header(name: string, value: string) {
    this.parts.headers[name] = value;
    return this;
  }
  query(name: string, value: string) {
    this.parts.url += `?${name}=${value}`;
    return this;
  }
  body(data: object) {
    this.parts.body = JSON.stringify(data);
    return this;
  }
  build() {
    return { method: this.method, ...this.parts };
  }
}

function request(method: Method, url: string) {
  return new Call(method, { url, headers: {} });
}

const order = request("POST", "https://shop.example/orders")
  .header("Accept", "application/json")
  .query("note", "salt & pepper")
  .query("gift", "yes")
  .body({ item: "oil" })
  .build();

console.log(order);
