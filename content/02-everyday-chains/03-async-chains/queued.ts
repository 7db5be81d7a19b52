const pause = (ms: number) =>
  new Promise<void>((wake) => setTimeout(wake, ms));

class Kettle {
  #last = Promise.resolve();

  #queue(ms: number, message: string): this {
    this.#last = this.#last.then(async () => {
      await pause(ms);
      console.log(message);
    });
    return this;
  }
  fill(litres: number): this {
    return this.#queue(20, `Filled to ${litres} l`);
  }
  heat(degrees: number): this {
    return this.#queue(10, `Heated to ${degrees} °C`);
  }
  done(): Promise<void> {
    return this.#last;
  }
}

const ready = new Kettle()
  .fill(1)
  .heat(80)
  .done();

console.log("The chain has ended");
await ready;
console.log("The water is ready");
