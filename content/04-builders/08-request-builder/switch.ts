type Method = "GET" | "POST";

class Call<M extends Method> {
  constructor(readonly verb: M, private text?: string) {}

  method<Next extends Method>(verb: Next) {
    return new Call(verb, this.text);
  }
  body(this: Call<"POST">, text: string) {
    return new Call(this.verb, text);
  }
  build() {
    return { method: this.verb, body: this.text };
  }
}

const order = new Call("GET")
  .method("POST")
  .body("oil")
  .method("GET")
  .build();

console.log(order);
