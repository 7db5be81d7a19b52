function matchers<T>(actual: T, wanted: boolean) {
  const check = (matches: boolean) => {
    if (matches !== wanted) throw new RangeError("No");
  };
  return {
    actual,
    toBe: (expected: T) => check(Object.is(actual, expected)),
    toContain<Item>(
      this: { actual: readonly Item[] },
      item: NoInfer<Item>,
    ) {
      check(this.actual.includes(item));
    },
  };
}

const expect = <T>(actual: T) => ({
  ...matchers(actual, true),
  not: matchers(actual, false),
});
