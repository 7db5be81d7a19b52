class Reminder {
  day = "Mon";

  on(day: string) {
    this.day = day;
    return this;
  }
  get and() {
    return this;
  }
  get also() {
    return this;
  }
}

const bins = new Reminder()
  .on("Tue")
  .and
  .also
  .on("Fri");

console.log(bins.day);
