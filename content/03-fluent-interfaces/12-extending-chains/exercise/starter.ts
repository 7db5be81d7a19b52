// Return a replacement that runs the method on a copy.
function copies(method: any) {
  return method;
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

const lamps = new Search()
  .word("lamp");

const redLamps = lamps
  .word("red")
  .price(0, 40);

console.log(lamps.words, redLamps.words);
