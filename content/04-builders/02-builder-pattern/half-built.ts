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
    const [room, from, to] = [this.#room, this.#from, this.#to];
    if (!room || !from || !to) {
      const missing: string[] = [];
      if (!room) missing.push("room");
      if (!from) missing.push("arrive");
      if (!to) missing.push("leave");
      throw new Error(`Missing: ${missing.join(", ")}`);
    }
    if (from >= to) throw new Error("No nights");
    return Object.freeze({ room, nights: to - from });
  }
}

const nights = new StayBuilder()
  .arrive(10)
  .build()
  .nights;
