class List<Item> {
  constructor(readonly items: Item[]) {}

  pluck(key: string): List<any> {
    return new List(this.items.map((item: any) => item[key]));
  }

  flatPluck(key: string): List<any> {
    return new List(this.pluck(key).items.flat());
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
