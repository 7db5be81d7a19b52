// @errors: 2345 2339
class Matchers<T> {
  constructor(
    protected actual: T,
    private negated: boolean,
  ) {}

  toBeAbove(limit: T extends number ? number : never): void {
    const matches = Number(this.actual) > limit;
    const passes = this.negated ? !matches : matches;
    if (!passes) throw new Error(`Did not expect ${this.actual}`);
  }
}

class Expectation<T> extends Matchers<T> {
  get not(): Matchers<T> {
    return new Matchers(this.actual, true);
  }
}

const expect = <T>(actual: T) => new Expectation(actual, false);

function mistakes() {
  expect("Oslo")
    .toBeAbove(20);

  expect(12)
    .not
    .not;
}
