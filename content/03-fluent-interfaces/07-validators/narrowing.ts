class Field<T> {
  constructor(
    private box: { value: T } | null,
    readonly errors: string[] = [],
  ) {}

  text(): Field<string> {
    if (!this.box) return new Field<string>(null, this.errors);
    const { value } = this.box;
    if (typeof value === "string") {
      return new Field<string>({ value }, this.errors);
    }
    return new Field<string>(null, [...this.errors, "Not text"]);
  }

  rule(test: (value: T) => boolean, error: string): Field<T> {
    if (!this.box || test(this.box.value)) return this;
    return new Field(this.box, [...this.errors, error]);
  }
}

const check = (value: unknown) => new Field({ value });

const wrongType = check(12)
  .text()
  .rule((plot) => plot.length <= 3, "Too long")
  .errors;

const tooLong = check("B1204")
  .text()
  .rule((plot) => plot.length <= 3, "Too long")
  .errors;
