class Bay {
  constructor(readonly level: number) {}

  needsForklift(): boolean {
    return this.level > 1;
  }
}

class Pallet {
  constructor(
    readonly kilos: number,
    readonly bay: Bay | null,
  ) {}

  needsForklift(): boolean {
    return this.kilos > 200 || (this.bay?.needsForklift() ?? false);
  }
}

class Order {
  constructor(private pallet: Pallet | null) {}

  needsForklift(): boolean {
    const kilos = this.pallet?.kilos ?? 0;
    return kilos > 200 || (this.pallet?.bay?.level ?? 0) > 1;
  }
}

function equipment(order: Order): "forklift" | "trolley" {
  return order.needsForklift() ? "forklift" : "trolley";
}
