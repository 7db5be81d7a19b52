type Outcome = { ok: true } | { ok: false; short: string };

class Change {
  private steps: { code: string; by: number }[] = [];

  constructor(private counts: Map<string, number>) {}

  add(code: string, count: number): this {
    this.steps.push({ code, by: count });
    return this;
  }

  take(code: string, count: number): this {
    return this.add(code, -count);
  }

  commit(): Outcome {
    const draft = new Map<string, number>();
    for (const { code, by } of this.steps) {
      const left = (draft.get(code) || this.counts.get(code) || 0) + by;
      if (left < 0) return { ok: false, short: code };
      draft.set(code, left);
    }
    for (const [code, count] of draft) this.counts.set(code, count);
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
