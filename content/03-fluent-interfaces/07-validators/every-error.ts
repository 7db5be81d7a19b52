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
    return this.#rule(this.value.includes("@"), "No @");
  }

  #rule(passed: boolean, error: string) {
    if (!passed) this.errors.push(error);
    return this;
  }
}

const errors = new Field("garden.example.org")
  .minLength(6)
  .maxLength(16)
  .email()
  .errors;
