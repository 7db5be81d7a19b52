// @pitfalls: shared-builder
class Coffee {
  shots = 1;
  milk = "none";

  withShots(shots: number): this {
    this.shots = shots;
    return this;
  }
  withMilk(milk: string): this {
    this.milk = milk;
    return this;
  }
}

const usual = new Coffee().withShots(2).withMilk("whole");

const vegan = usual
  .withMilk("oat");
const evening = usual
  .withShots(1);

console.log(usual);
console.log(vegan);
console.log(evening);
