class Draft {
  #to = "";
  #kg = 0;

  to(to: string): Omit<this, "to"> {
    this.#to = to;
    return this;
  }
  kg(kg: number): Omit<this, "kg"> {
    this.#kg = kg;
    return this;
  }
}

new Draft()
  .to("Leeds")
  .kg(2)
  .to("Truro");
