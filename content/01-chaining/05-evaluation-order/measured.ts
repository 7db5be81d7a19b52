class Plank {
  length = 240;

  cut(amount: number): this {
    console.log(`Sawing off ${amount} cm`);
    this.length -= amount;
    return this;
  }
}

const plank = new Plank();
const shelf = plank.length / 4;

plank
  .cut(shelf)
  .cut(shelf)
  .cut(shelf);
