class Coffee {
  shots = 1;
  milk = "none";

  withShots(shots: number): Coffee {
    const copy = Object.assign(new Coffee(), this);
    copy.shots = shots;
    return copy;
  }
  withMilk(milk: string): Coffee {
    const copy = Object.assign(new Coffee(), this);
    copy.milk = milk;
    return copy;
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
