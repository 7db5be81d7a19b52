// @errors: 2684
interface Label { to: string; kg: number }

type Before<Field, Done extends keyof Label> =
  Field extends Done ? never : Draft<Done>;

class Draft<Done extends keyof Label = never> {
  declare protected done: Record<Done, true>;
  constructor(private fields: Partial<Label> = {}) {}

  to(this: Before<"to", Done>, to: string) {
    return new Draft<Done | "to">({ ...this.fields, to });
  }
  kg(this: Before<"kg", Done>, kg: number) {
    return new Draft<Done | "kg">({ ...this.fields, kg });
  }
  build(this: Draft<"to" | "kg">) {
    return this.fields as Label;
  }
}

const label = new Draft()
  .to("Leeds")
  .kg(2)
  .build();

new Draft()
  .to("Leeds")
  .kg(2)
  .to("Truro");
