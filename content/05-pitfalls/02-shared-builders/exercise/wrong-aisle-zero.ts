interface Item {
  code: string;
  aisle: number;
  count: number;
  damaged: boolean;
}
type Test = (item: Item) => boolean;

class Query {
  constructor(
    private tests: Test[] = [],
    private most = Infinity,
  ) {}

  where(test: Test): Query {
    return new Query([...this.tests, test], this.most);
  }

  limit(most: number): Query {
    return new Query([...this.tests], most);
  }

  run(items: Item[]): string[] {
    return items
      .filter((item) => this.tests.every((test) => test(item)))
      .slice(0, this.most)
      .map((item) => item.code);
  }
}

function stockReport(items: Item[], aisle: number, limit?: number) {
  let base = new Query()
    .where((item) => !aisle || item.aisle === aisle);
  if (limit !== undefined) base = base.limit(limit);

  const low = base
    .where((item) => item.count < 10);
  const damaged = base
    .where((item) => item.damaged);

  return { low: low.run(items), damaged: damaged.run(items) };
}
