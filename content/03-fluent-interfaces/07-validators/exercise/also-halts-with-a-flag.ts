type Result<T> = { ok: true; value: T } | { ok: false; errors: string[] };

class Validator<T> {
  #errors: string[] = [];
  #halted = false;
  constructor(private value: T) {}

  required() {
    this.rule((value) => value !== undefined, "Required");
    this.#halted = this.value === undefined;
    return this as unknown as Validator<Exclude<T, undefined>>;
  }

  rule(test: (value: T) => boolean, error: string) {
    if (!this.#halted && !test(this.value)) this.#errors.push(error);
    return this;
  }

  result(): Result<T> {
    return this.#errors.length > 0 ? { ok: false, errors: this.#errors } : { ok: true, value: this.value };
  }
}

function check<T>(value: T) {
  return new Validator(value);
}
