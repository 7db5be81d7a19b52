class Bay {
  #level: number;
  constructor(level: number) {
    this.#level = level;
  }
  needsForklift = () => this.#level > 1;
}

class Pallet {
  #kilos: number;
  #bay: Bay | null;
  constructor(kilos: number, bay: Bay | null) {
    this.#kilos = kilos;
    this.#bay = bay;
  }
  needsForklift() {
    if (this.#bay && this.#bay.needsForklift()) return true;
    return this.#kilos > 200;
  }
}

class Order {
  #pallet: Pallet | null;
  constructor(pallet: Pallet | null) {
    this.#pallet = pallet;
  }
  needsForklift() {
    return this.#pallet !== null && this.#pallet.needsForklift();
  }
}

const equipment = (order: Order) =>
  order.needsForklift() ? "forklift" : "trolley";
