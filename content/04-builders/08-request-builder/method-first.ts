// @errors: 2684
type Method = "GET" | "POST";
interface Parts { url: string; body?: string }

class Call<M extends Method> {
  constructor(private method: M, private parts: Parts) {}

  body(this: Call<"POST">, data: object) {
    const body = JSON.stringify(data);
    return new Call(this.method, { ...this.parts, body });
  }
  build() {
    return { method: this.method, ...this.parts };
  }
}

const client = (base: string) => ({
  get: (path: string) => new Call("GET", { url: base + path }),
  post: (path: string) => new Call("POST", { url: base + path }),
});
const shop = client("https://shop.example");

const order = shop
  .post("/orders")
  .body({ item: "oil" })
  .build();

const stock = shop
  .get("/stock")
  .body({ warehouse: "north" });
