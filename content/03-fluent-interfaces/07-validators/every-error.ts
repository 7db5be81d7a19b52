class Field {
  readonly errors: string[] = [];
  constructor(readonly value: string) {}

  minLength(least: number) {
    return this.#rule(this.value.length >= least, "Too short");
  }
  maxLength(most: number) {
    return this.#rule(this.value.length <= most, "Too long");
  }
  email() {
    const shape = /^[^@\s]+@[^@\s]+$/;
    return this.#rule(shape.test(this.value), "Not an address");
  }

  #rule(passed: boolean, error: string) {
    if (!passed) this.errors.push(error);
    return this;
  }
}

const errors = new Field("allotment.society.example.org")
  .minLength(6)
  .maxLength(24)
  .email()
  .errors;
