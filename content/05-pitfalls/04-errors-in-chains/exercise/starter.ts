type Outcome = { ok: true } | { ok: false; short: string };

class Change {
  constructor(private counts: Map<string, number>) {}

  add(code: string, count: number): this {
    this.counts.set(code, (this.counts.get(code) ?? 0) + count);
    return this;
  }

  take(code: string, count: number): this {
    const left = (this.counts.get(code) ?? 0) - count;
    if (left < 0) throw new Error(`Short of ${code}`);
    this.counts.set(code, left);
    return this;
  }

  commit(): Outcome {
    return { ok: true };
  }
}

class Stock {
  private counts: Map<string, number>;

  constructor(counts: Record<string, number>) {
    this.counts = new Map(Object.entries(counts));
  }

  count(code: string): number {
    return this.counts.get(code) ?? 0;
  }

  change(): Change {
    return new Change(this.counts);
  }
}

const stock = new Stock({ crate: 10, lid: 3 });

try {
  const outcome = stock
    .change()
    .take("crate", 4)
    .take("lid", 4)
    .add("box", 4)
    .commit();
  console.log(outcome);
} catch (error) {
  console.log(String(error));
}

console.log("Crates:", stock.count("crate"));
