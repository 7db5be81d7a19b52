class Expectation {
  private negated = false;

  constructor(private actual: unknown) {}

  get not(): this {
    this.negated = true;
    return this;
  }

  toBe(expected: unknown): void {
    const matches = Object.is(this.actual, expected);
    const passes = this.negated ? !matches : matches;
    if (!passes) throw new Error("toBe failed");
  }

  toContain(item: unknown): void {
    const matches =
      Array.isArray(this.actual) && this.actual.includes(item);
    if (!matches) throw new Error("toContain failed");
  }
}

function expect(actual: unknown) {
  return new Expectation(actual);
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
