type ItemOf<T> = T extends readonly (infer Item)[] ? Item : never;

class Matchers<T> {
  constructor(
    protected actual: T,
    private negated: boolean,
  ) {}

  toBe(expected: T): void {
    this.check("toBe", Object.is(this.actual, expected));
  }

  toContain(item: ItemOf<T>): void {
    const matches =
      Array.isArray(this.actual) && this.actual.includes(item);
    this.check("toContain", matches);
  }

  private check(name: string, matches: boolean): void {
    if (matches === this.negated) throw new Error(`${name} failed`);
  }
}

class Expectation<T> extends Matchers<T> {
  get not(): Expectation<T> {
    return new Expectation(this.actual, true);
  }
}

function expect<T>(actual: T) {
  return new Expectation(actual, false);
}
