// @throws
class Stay {
  #from = 3;
  #to = 5;

  arrive(day: number) { this.#from = day; return this.#check(); }
  leave(day: number) { this.#to = day; return this.#check(); }

  #check() {
    if (this.#from >= this.#to) throw new Error("No nights");
    return this;
  }
}

// Move the stay from the 3rd–5th to the 10th–12th.
new Stay()
  .arrive(10)
  .leave(12);
