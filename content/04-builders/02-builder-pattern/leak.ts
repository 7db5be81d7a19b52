interface Stay { readonly extras: readonly string[] }

class StayBuilder {
  #extras: string[] = [];

  extra(name: string) { this.#extras.push(name); return this; }

  build(): Stay {
    return Object.freeze({ extras: this.#extras });
  }
}

const builder = new StayBuilder();

const first = builder
  .extra("breakfast")
  .build();

const second = builder
  .extra("parking")
  .build();

console.log(first.extras);
