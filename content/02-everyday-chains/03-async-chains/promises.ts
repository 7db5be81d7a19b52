class Kettle {
  litres = 0;

  async fill(litres: number): Promise<this> {
    if (litres > 1.5) throw new Error("Overflowing");
    this.litres = litres;
    return this;
  }
  async pour(): Promise<string> {
    console.log("Pouring");
    return `${this.litres} l of tea`;
  }
}

const outcome = await new Kettle()
  .fill(3)
  .then((kettle) => kettle.pour())
  .catch((error: Error) => `No tea. ${error.message}`);

console.log(outcome);
