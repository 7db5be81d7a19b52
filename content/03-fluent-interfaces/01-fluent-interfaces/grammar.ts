// @errors: 2345
type Weekday = "Mon" | "Tue" | "Wed" | "Thu" | "Fri";

class Interval {
  constructor(private count: number) {}
  weeks() { return new Weekly(this.count); }
  months() { return new Monthly(this.count); }
}

class Weekly {
  constructor(private count: number) {}
  on(day: Weekday) { return { weeks: this.count, day }; }
}

class Monthly {
  constructor(private count: number) {}
  onDay(date: number) { return { months: this.count, date }; }
}

const every = (count: number) => new Interval(count);

const recycling = every(2)
  .weeks()
  .on("Tue");

const impossible = every(2)
  .weeks()
  .on(28);
