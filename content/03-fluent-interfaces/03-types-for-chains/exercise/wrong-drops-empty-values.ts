type ElementOf<T> = T extends (infer Element)[] ? Element : T;

class List<Item> {
  constructor(readonly items: Item[]) {}

  pluck<Key extends keyof Item>(key: Key): List<Item[Key]> {
    return new List(this.items.map((item) => item[key]));
  }

  flatPluck<Key extends keyof Item>(
    key: Key,
  ): List<ElementOf<Item[Key]>> {
    const values = this.pluck(key).items.flat().filter((value) => value);
    return new List(values as ElementOf<Item[Key]>[]);
  }
}

const recipes = [
  { name: "Dal", minutes: 40, tags: ["vegan", "hot"] },
  { name: "Toast", minutes: 5, tags: ["quick"] },
];

const times = new List(recipes)
  .pluck("minutes")
  .items;

const tags = new List(recipes)
  .flatPluck("tags")
  .items;

console.log(times, tags);
