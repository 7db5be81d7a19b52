interface Extra { name: string; price: number }
interface Stay { readonly extras: readonly Readonly<Extra>[] }

class StayBuilder {
  #extras: Extra[] = [];

  extra(name: string, price: number) {
    this.#extras.push({ name, price });
    return this;
  }
  halfPrice() {
    for (const extra of this.#extras) extra.price /= 2;
    return this;
  }
  build(): Stay {
    const extras = this.#extras.map((extra) => ({ ...extra }));
    return { extras };
  }
}

const builder = new StayBuilder();
const first = builder.extra("breakfast", 12).build();

builder
  .extra("parking", 8)
  .halfPrice();

console.log(first.extras);
