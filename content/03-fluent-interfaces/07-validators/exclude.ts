class Field<T> {
  constructor(readonly value: T) {}

  notNull(): Field<Exclude<T, null>> {
    if (this.value === null) throw new Error("No value");
    return new Field(this.value as Exclude<T, null>);
  }
}

const form: { plot: string | null } = { plot: "B12" };

const plot = new Field(form.plot)
  .notNull()
  .value;
