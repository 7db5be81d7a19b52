class Watering {
  #number = 0;
  #millilitres = 500;
  #everyDays = 1;
  constructor(private plant: string) {}
  with(amount: number) { this.#number = amount; return this; }
  every(count: number) { this.#number = count; return this; }
  litres() { this.#millilitres = this.#number * 1000; return this; }
  millilitres() { this.#millilitres = this.#number; return this; }
  days() { this.#everyDays = this.#number; return this; }
  weeks() { this.#everyDays = this.#number * 7; return this; }
  plan() {
    return { plant: this.plant, millilitres: this.#millilitres, everyDays: this.#everyDays };
  }
}

const water = (plant: string) => new Watering(plant);
