class Bay {
  constructor(readonly level: number) {}
}

class Pallet {
  constructor(
    readonly kilos: number,
    readonly bay: Bay | null,
  ) {}
}

class Order {
  constructor(readonly pallet: Pallet | null) {}
}

function equipment(order: Order): "forklift" | "trolley" {
  const level = order
    .pallet!
    .bay!
    .level;
  const isHeavy = order.pallet!.kilos > 200;
  return level > 1 || isHeavy ? "forklift" : "trolley";
}

console.log(equipment(new Order(new Pallet(40, new Bay(3)))));

try {
  console.log(equipment(new Order(new Pallet(40, null))));
} catch (error) {
  console.log(String(error));
}
