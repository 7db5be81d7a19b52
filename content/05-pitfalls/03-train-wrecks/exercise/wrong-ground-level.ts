class Bay {
  constructor(private level: number) {}

  needsForklift(): boolean {
    return this.level !== 1;
  }
}

class Pallet {
  constructor(
    private kilos: number,
    private bay: Bay | null,
  ) {}

  needsForklift(): boolean {
    return this.kilos > 200 || (this.bay?.needsForklift() ?? false);
  }
}

class Order {
  constructor(private pallet: Pallet | null) {}

  needsForklift(): boolean {
    return this.pallet?.needsForklift() ?? false;
  }
}

function equipment(order: Order): "forklift" | "trolley" {
  return order.needsForklift() ? "forklift" : "trolley";
}
