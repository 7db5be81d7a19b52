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
    const passes = this.negated ? !matches : matches;
    if (!passes) throw new Error(`${name} failed`);
  }
}

class Expectation<T> extends Matchers<T> {
  get not(): Matchers<T> {
    return new Matchers(this.actual, true);
  }
}

function expect<T>(actual: T) {
  return new Expectation(actual, false);
}

function test(name: string, body: () => void) {
  try {
    body();
    console.log("PASS", name);
  } catch {
    console.log("FAIL", name);
  }
}

// Both tests should pass.
test("no parcel goes to Rome", () => {
  expect(["Oslo", "Lima"])
    .not
    .toContain("Rome");
});

test("the postage is 6", () => {
  const postage = expect(6);
  postage.not.toBe(0);
  postage.toBe(6);
});
