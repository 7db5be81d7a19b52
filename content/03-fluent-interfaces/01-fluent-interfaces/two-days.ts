class Reminder {
  days = ["Mon"];

  on(...days: string[]) {
    this.days = days;
    return this;
  }
}

const bins = new Reminder()
  .on("Tue", "Fri");

console.log(bins.days);
