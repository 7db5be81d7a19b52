// @throws
class Expectation<T> {
  constructor(
    private actual: T,
    private negated = false,
  ) {}

  get not(): Expectation<T> {
    return new Expectation(this.actual, !this.negated);
  }

  toBe(expected: T): void {
    const matches = Object.is(this.actual, expected);
    const passes = this.negated ? !matches : matches;
    if (!passes) throw new Error(`Did not expect ${this.actual}`);
  }
}

const expect = <T>(actual: T) => new Expectation(actual);

const postage = (kilos: number) => kilos * 3;

// Postage should never be free, even for an empty box.
expect(postage(0))
  .not
  .toBe(0);
