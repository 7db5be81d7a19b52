class Draft {
  fields = { to: "", kg: 0 };

  to(to: string): Omit<this, "to"> {
    this.fields.to = to;
    return this;
  }
  kg(kg: number): Omit<this, "kg"> {
    this.fields.kg = kg;
    return this;
  }
}

const draft = new Draft()
  .to("Leeds")
  .kg(2)
  .to("Truro");

console.log(draft.fields.to);
