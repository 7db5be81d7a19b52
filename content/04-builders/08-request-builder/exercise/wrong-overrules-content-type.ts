type Method = "GET" | "POST" | "PUT";

interface Parts {
  url: string;
  headers: Record<string, string>;
  body?: string;
}

class Call<M extends Method> {
  constructor(private method: M, private parts: Parts) {}

  header(name: string, value: string) {
    const key = name.toLowerCase();
    const headers = { ...this.parts.headers, [key]: value };
    return this.#with({ headers });
  }
  query(name: string, value: string) {
    const url = new URL(this.parts.url);
    url.searchParams.append(name, value);
    return this.#with({ url: url.href });
  }
  body(this: Call<"POST" | "PUT">, data: object) {
    return this.#with({ body: JSON.stringify(data) });
  }
  build() {
    const headers = { ...this.parts.headers };
    if (this.parts.body !== undefined) {
      headers["content-type"] = "application/json";
    }
    return { method: this.method, ...this.parts, headers };
  }

  #with(changes: Partial<Parts>): Call<M> {
    return new Call(this.method, { ...this.parts, ...changes });
  }
}

function request<M extends Method>(method: M, url: string) {
  return new Call(method, { url, headers: {} });
}

const order = request("POST", "https://shop.example/orders")
  .header("Accept", "application/json")
  .query("note", "salt & pepper")
  .query("gift", "yes")
  .body({ item: "oil" })
  .build();

console.log(order);
