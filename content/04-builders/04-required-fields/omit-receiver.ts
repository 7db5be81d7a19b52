// @errors: 2339
interface HasFields { fields: { to: string; kg: number } }

class Draft {
  fields = { to: "", kg: 0 };

  to<S extends HasFields>(this: S, to: string): Omit<S, "to"> {
    this.fields.to = to;
    return this;
  }
  kg<S extends HasFields>(this: S, kg: number): Omit<S, "kg"> {
    this.fields.kg = kg;
    return this;
  }
}

new Draft()
  .to("Leeds")
  .kg(2)
  .to("Truro");
