type Result<T> =
  | { ok: true; value: T }
  | { ok: false; errors: string[] };

class Field<T> {
  constructor(
    private value: T,
    private errors: string[] = [],
  ) {}

  required(): Field<T> {
    return this.rule((value) => value !== undefined, "Required");
  }

  rule(test: (value: T) => boolean, error: string): Field<T> {
    if (test(this.value)) return this;
    return new Field(this.value, [...this.errors, error]);
  }

  result(): Result<T> {
    return this.errors.length === 0
      ? { ok: true, value: this.value }
      : { ok: false, errors: this.errors };
  }
}

const check = <T>(value: T) => new Field(value);

const form: { crop?: string } = {};

const crop = check(form.crop)
  .required()
  .rule((name) => name.length >= 3, "Too short")
  .result();

console.log(crop);
