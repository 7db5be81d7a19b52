function copyOf<T extends object>(original: T): T {
  const empty = new (original.constructor as new () => T)();
  return Object.assign(empty, structuredClone({ ...original }));
}

function copies<T extends object, A extends unknown[]>(
  method: (this: T, ...args: A) => T,
) {
  return function (this: T, ...args: A): T {
    return method.apply(copyOf(this), args);
  };
}

class Search {
  words: string[] = [];
  filters: { price: number[] } = { price: [] };
  page = 1;

  @copies
  word(word: string): this {
    this.words.push(word);
    return this;
  }

  @copies
  price(least: number, most: number): this {
    this.filters.price.push(least, most);
    return this;
  }

  @copies
  goTo(page: number): this {
    this.page = page;
    return this;
  }
}
