class Plank {
  length = 240;

  cut(amount: number): this {
    console.log(`Sawing off ${amount} cm`);
    this.length -= amount;
    return this;
  }
}

const plank = new Plank();

plank
  .cut(plank.length / 4)
  .cut(plank.length / 4)
  .cut(plank.length / 4);
