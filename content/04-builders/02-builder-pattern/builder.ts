class Stay {
  constructor(readonly from: number, readonly to: number) {
    if (from >= to) throw new Error("No nights");
    Object.freeze(this);
  }

  static like(stay: Stay) {
    return new StayBuilder(stay.from, stay.to);
  }
}

class StayBuilder {
  constructor(private from: number, private to: number) {}

  arrive(day: number) { this.from = day; return this; }
  leave(day: number) { this.to = day; return this; }
  build() { return new Stay(this.from, this.to); }
}

const booked = new Stay(3, 5);

const moved = Stay
  .like(booked)
  .arrive(10)
  .leave(12)
  .build();

console.log(booked);
console.log(moved);
