interface Label { to: string; kg: number }

class Draft<Done extends keyof Label = never> {
  constructor(private fields: Partial<Label> = {}) {}

  to(to: string) {
    return new Draft<Done | "to">({ ...this.fields, to });
  }
  kg(kg: number) {
    return new Draft<Done | "kg">({ ...this.fields, kg });
  }
  build(this: Draft<"to" | "kg">) {
    return this.fields as Label;
  }
}

const first = new Draft()
  .to("Leeds")
  .kg(2)
  .build();

const second = new Draft()
  .to("Truro")
  .build();

console.log(`Postage: ${second.kg * 120}p`);
