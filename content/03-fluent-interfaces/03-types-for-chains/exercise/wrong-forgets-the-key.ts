type ElementOf<T> = T extends (infer Element)[] ? Element : T;

class List<Item> {
  constructor(readonly items: Item[]) {}

  pluck(key: keyof Item): List<Item[keyof Item]> {
    return new List(this.items.map((item) => item[key]));
  }

  flatPluck(key: keyof Item): List<ElementOf<Item[keyof Item]>> {
    return new List(this.pluck(key).items.flat() as ElementOf<Item[keyof Item]>[]);
  }
}
