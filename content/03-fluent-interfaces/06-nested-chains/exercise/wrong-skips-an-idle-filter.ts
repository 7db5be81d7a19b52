class Selection<T, Parent> {
  constructor(readonly items: T[], private parent: Parent) {}

  find<U>(pick: (item: T) => U[]): Selection<U, this> {
    return new Selection(this.items.flatMap(pick), this);
  }

  filter(test: (item: T) => boolean): Selection<T, this> {
    const kept = this.items.filter(test);
    if (kept.length === this.items.length) return this as never;
    return new Selection(kept, this);
  }

  each(visit: (item: T) => void): this {
    for (const item of this.items) visit(item);
    return this;
  }

  end(): Parent {
    return this.parent;
  }
}

function select<T>(items: T[]) {
  return new Selection(items, undefined);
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
