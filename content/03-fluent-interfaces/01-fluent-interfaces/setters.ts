class Recurrence {
  unit = 0;
  interval = 1;
  day = 0;

  setUnit(unit: number) {
    this.unit = unit;
    return this;
  }
  setInterval(interval: number) {
    this.interval = interval;
    return this;
  }
  setDay(day: number) {
    this.day = day;
    return this;
  }
}

const recycling = new Recurrence()
  .setUnit(1)
  .setInterval(2)
  .setDay(2);
