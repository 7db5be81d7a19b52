class Plank {
  constructor(readonly length: number) {}

  cut(amount: number): Plank {
    console.log(`Sawing off ${amount} cm`);
    return new Plank(this.length - amount);
  }
}

const plank = new Plank(240);

const rest = plank.cut(40);
const half = rest
  .cut(rest.length / 2);
