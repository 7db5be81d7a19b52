type Plan = {
  plant: string;
  millilitres: number;
  everyDays: number;
};

class Watering {
  #plant: string;
  #millilitres = 500;
  #everyDays = 1;

  constructor(plant: string) {
    this.#plant = plant;
  }

  with(amount: number) {
    const store = (millilitres: number) => {
      this.#millilitres = millilitres;
      return this;
    };
    return {
      litres: () => store(amount * 1000),
      millilitres: () => store(amount),
    };
  }

  every(count: number) {
    const store = (days: number) => {
      this.#everyDays = days;
      return this;
    };
    return {
      days: () => store(count),
      weeks: () => store(count * 7),
    };
  }

  days() {
    return this;
  }

  plan(): Plan {
    return {
      plant: this.#plant,
      millilitres: this.#millilitres,
      everyDays: this.#everyDays,
    };
  }
}

const water = (plant: string) => new Watering(plant);

const tomatoes = water("tomatoes")
  .with(2)
  .litres()
  .every(3)
  .days()
  .plan();

console.log(tomatoes);
