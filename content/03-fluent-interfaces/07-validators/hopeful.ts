class Field<T> {
  readonly errors: string[] = [];
  constructor(readonly value: T) {}

  text(): Field<string> {
    if (typeof this.value !== "string") {
      this.errors.push("Not text");
    }
    return this as Field<string>;
  }

  rule(test: (value: T) => boolean, error: string) {
    if (!test(this.value)) this.errors.push(error);
    return this;
  }
}

const form: { plot: unknown } = { plot: 12 };

const field = new Field(form.plot)
  .text()
  .rule((plot) => plot.length <= 3, "Too long");

console.log(field.errors.join(", "));
