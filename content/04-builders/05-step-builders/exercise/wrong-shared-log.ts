interface Empty { refuel(litres: number): Fuelled }
interface Fuelled { takeOff(): Climbing }
interface Climbing { fly(to: string): Cruising }
interface Cruising {
  fly(to: string): Cruising;
  land(): Landed;
}
interface Landed { log(): string[] }

const entries: string[] = [];

class Flight implements Empty, Fuelled, Climbing, Cruising, Landed {
  #log = entries;

  refuel(litres: number) { return this.#note(`fuel ${litres}`); }
  takeOff() { return this.#note("take off"); }
  fly(to: string) { return this.#note(`fly to ${to}`); }
  land() { return this.#note("land"); }
  log() { return [...this.#log]; }

  #note(entry: string) { this.#log.push(entry); return this; }
}

const flight = (): Empty => {
  entries.length = 0;
  return new Flight();
};
