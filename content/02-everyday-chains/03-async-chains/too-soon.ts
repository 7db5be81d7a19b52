// @errors: 2339
// @throws
const pause = (ms: number) =>
  new Promise<void>((wake) => setTimeout(wake, ms));

class Kettle {
  litres = 0;
  degrees = 15;

  async fill(litres: number): Promise<this> {
    await pause(20);
    this.litres = litres;
    return this;
  }
  async heat(degrees: number): Promise<this> {
    await pause(10);
    this.degrees = degrees;
    return this;
  }
}

const kettle = await new Kettle()
  .fill(1)
  .heat(80);
