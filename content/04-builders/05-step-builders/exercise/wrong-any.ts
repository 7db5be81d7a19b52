class Flight {
  #log: string[] = [];

  refuel(litres: number) { return this.#note(`fuel ${litres}`); }
  takeOff() { return this.#note("take off"); }
  fly(to: string) { return this.#note(`fly to ${to}`); }
  land() { return this.#note("land"); }
  log() { return [...this.#log]; }

  #note(entry: string) { this.#log.push(entry); return this; }
}

const flight = (): any => new Flight();

const log = flight()
  .takeOff()
  .land()
  .fly("Kirkwall")
  .refuel(900)
  .log();

console.log(log);
