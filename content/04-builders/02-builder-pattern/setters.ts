class Stay {
  #from = 3;
  #to = 5;

  arrive(day: number) { this.#from = day; return this.#check(); }
  leave(day: number) { this.#to = day; return this.#check(); }
  days() { return `${this.#from} to ${this.#to}`; }

  #check() {
    if (this.#from >= this.#to) throw new Error("No nights");
    return this;
  }
}

const stay = new Stay();

try {
  stay
    .arrive(10)
    .leave(12);
} catch {
  console.log("Refused");
}

console.log(stay.days());
