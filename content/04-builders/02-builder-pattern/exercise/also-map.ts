export class Basket {
  readonly #counts: ReadonlyMap<string, number>;

  private constructor(counts: Map<string, number>) {
    if (counts.size === 0) throw new RangeError("Cannot build an empty basket");
    this.#counts = new Map(counts);
  }

  get lines(): ReadonlyArray<{ readonly item: string; readonly quantity: number }> {
    return Array.from(this.#counts, ([item, quantity]) => ({ item, quantity }));
  }

  static builder() {
    const counts = new Map<string, number>();
    const builder = {
      add(item: string, quantity = 1) {
        counts.set(item, (counts.get(item) ?? 0) + quantity);
        return builder;
      },
      build: () => new Basket(counts),
    };
    return builder;
  }
}
