class Reminder {
  days = ["Mon"];

  on(day: string) {
    this.days = [day];
    return this;
  }
  get and() {
    return this;
  }
}

const bins = new Reminder()
  .on("Tue")
  .and
  .on("Fri");

console.log(bins.days);
