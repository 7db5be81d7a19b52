// @throws
interface Stay { readonly room: string; readonly nights: number }

class StayBuilder {
  #room?: string;
  #from?: number;
  #to?: number;

  room(name: string) { this.#room = name; return this; }
  arrive(day: number) { this.#from = day; return this; }
  leave(day: number) { this.#to = day; return this; }

  build(): Stay {
    if (this.#room === undefined) throw new Error("No room");
    if (this.#from === undefined) throw new Error("No arrival");
    if (this.#to === undefined) throw new Error("No departure");
    const nights = this.#to - this.#from;
    if (nights < 1) throw new Error("No nights");
    return Object.freeze({ room: this.#room, nights });
  }
}

const nights = new StayBuilder()
  .room("Garden")
  .arrive(0)
  .build()
  .nights;
