type Weekday = "Mon" | "Tue" | "Wed" | "Thu" | "Fri";

class Interval {
  constructor(private count: number) {}
  weeks() { return new Weekly(this.count); }
  months() { return new Monthly(this.count); }
}

class Weekly {
  constructor(private weeks: number) {}
  on(day: Weekday) { return { weeks: this.weeks, day }; }
}

class Monthly {
  constructor(private months: number) {}
  onDay(date: number) { return { months: this.months, date }; }
}

const every = (count: number) => new Interval(count);

const recycling = every(2)
  .weeks()
  .on("Tue");

const meterReading = every(3)
  .months()
  .onDay(28);
