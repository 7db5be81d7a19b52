type Outcome = { ok: true } | { ok: false; short: string };

type Step = readonly [code: string, by: number];

class Change {
  constructor(
    private counts: Map<string, number>,
    private steps: readonly Step[] = [],
  ) {}

  add(code: string, count: number): Change {
    return new Change(this.counts, [...this.steps, [code, count]]);
  }

  take(code: string, count: number): Change {
    return this.add(code, -count);
  }

  commit(): Outcome {
    const done: Step[] = [];
    for (const [code, by] of this.steps) {
      done.push([code, by]);
      if (this.shift(code, by) >= 0) continue;
      for (const step of done) this.shift(step[0], -step[1]);
      return { ok: false, short: code };
    }
    return { ok: true };
  }

  private shift(code: string, by: number): number {
    const count = (this.counts.get(code) ?? 0) + by;
    this.counts.set(code, count);
    return count;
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
