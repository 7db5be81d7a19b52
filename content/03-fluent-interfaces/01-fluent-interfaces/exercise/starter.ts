type Plan = {
  plant: string;
  millilitres: number;
  everyDays: number;
};

class Watering {
  #plant = "";
  #millilitres = 500;
  #everyDays = 1;

  setPlant(plant: string) {
    this.#plant = plant;
    return this;
  }

  setAmount(millilitres: number) {
    this.#millilitres = millilitres;
    return this;
  }

  setInterval(days: number) {
    this.#everyDays = days;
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

const water = (plant: string) => new Watering().setPlant(plant);

const tomatoes = water("tomatoes")
  .setAmount(2000)
  .setInterval(3)
  .plan();

console.log(tomatoes);
