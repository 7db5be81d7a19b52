type Unit = "weeks" | "months";
type Weekday = "Mon" | "Tue" | "Wed" | "Thu" | "Fri";

class Recurrence {
  interval = 1;
  unit: Unit = "months";
  day: Weekday | number = 1;

  constructor(readonly title: string) {}

  every(interval: number, unit: Unit) {
    this.interval = interval;
    this.unit = unit;
    return this;
  }
  on(day: Weekday | number) {
    this.day = day;
    return this;
  }
}

const repeat = (title: string) => new Recurrence(title);

const recycling = repeat("Recycling")
  .every(2, "weeks")
  .on("Tue");

const impossible = repeat("Recycling")
  .every(2, "weeks")
  .on(28);
