// @throws
class Field {
  constructor(readonly value: string) {}

  required() {
    return this.#rule(this.value !== "", "Fill this in");
  }
  maxLength(most: number) {
    return this.#rule(this.value.length <= most, "Too long");
  }
  email() {
    const shape = /^[^@\s]+@[^@\s]+$/;
    return this.#rule(shape.test(this.value), "Not an address");
  }

  #rule(passed: boolean, error: string) {
    if (!passed) throw new Error(error);
    return this;
  }
}

new Field("allotment.society.example.org")
  .required()
  .maxLength(24)
  .email();
