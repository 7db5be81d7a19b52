class Field<T> {
  constructor(
    private box: { value: T } | null,
    readonly errors: string[] = [],
  ) {}

  text(): Field<string> {
    if (!this.box) return new Field<string>(null, this.errors);
    const { value } = this.box;
    return typeof value === "string"
      ? new Field<string>({ value }, this.errors)
      : new Field<string>(null, [...this.errors, "Not text"]);
  }

  rule(test: (value: T) => boolean, error: string): Field<T> {
    if (!this.box || test(this.box.value)) return this;
    return new Field(this.box, [...this.errors, error]);
  }
}

const check = (value: unknown) => new Field({ value });

const missing = check(null)
  .text()
  .rule((plot) => plot.length <= 3, "Too long");

const present = check("B1204")
  .text()
  .rule((plot) => plot.length <= 3, "Too long");
