class Plank {
  constructor(readonly length: number) {}

  cut(amount: number): Plank {
    console.log(`Sawing off ${amount} cm`);
    return new Plank(this.length - amount);
  }
}

const plank = new Plank(240);

const half = plank
  .cut(40)
  .cut(plank.length / 2);
