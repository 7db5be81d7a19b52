class Selection<T> {
  constructor(readonly items: T[]) {}

  find<U>(pick: (item: T) => U[]): Selection<U> {
    return new Selection(this.items.flatMap(pick));
  }

  filter(test: (item: T) => boolean): Selection<T> {
    return new Selection(this.items.filter(test));
  }

  each(visit: (item: T) => void): this {
    for (const item of this.items) visit(item);
    return this;
  }
}

function select<T>(items: T[]) {
  return new Selection(items);
}

type Figure = { caption: string };
type Chapter = { title: string; figures: Figure[] };

const chapters: Chapter[] = [
  { title: "Soil", figures: [{ caption: "Clay" }] },
  { title: "Pests", figures: [{ caption: "Slug" }] },
];

select(chapters)
  .find((chapter) => chapter.figures)
  .each((figure) => console.log(figure.caption))
  .end()
  .each((chapter) => console.log(chapter.title));
