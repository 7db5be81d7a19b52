type Result<T> =
  | { ok: true; value: T }
  | { ok: false; errors: string[] };

type Defined<T> = T & ({} | null);

class Field<T> {
  constructor(
    private box: { value: T } | null,
    private errors: string[] = [],
  ) {}

  required(): Field<Defined<T>> {
    const { box, errors } = this;
    if (!box) return new Field<Defined<T>>(null, errors);
    const { value } = box;
    return value === undefined
      ? new Field<Defined<T>>(null, [...errors, "Required"])
      : new Field<Defined<T>>({ value }, errors);
  }

  rule(test: (value: T) => boolean, error: string): Field<T> {
    if (!this.box || test(this.box.value)) return this;
    return new Field(this.box, [...this.errors, error]);
  }

  result(): Result<T> {
    return this.box && this.errors.length === 0
      ? { ok: true, value: this.box.value }
      : { ok: false, errors: this.errors };
  }
}

const check = <T>(value: T) => new Field({ value });

const form: { crop?: string } = {};

const crop = check(form.crop)
  .required()
  .rule((name) => name.length >= 3, "Too short")
  .result();

console.log(crop);
