function copies<This extends object, Args extends unknown[]>(
  method: (this: This, ...args: Args) => This,
  _context: ClassMethodDecoratorContext,
) {
  return function (this: This, ...args: Args): This {
    const copy: This = Object.setPrototypeOf(structuredClone(this), Object.getPrototypeOf(this));
    method.call(copy, ...args);
    return copy;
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
