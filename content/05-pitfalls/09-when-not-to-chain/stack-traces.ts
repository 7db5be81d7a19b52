class Timetable {
  last = "00:00";

  stop(time: string): this {
    if (time <= this.last) throw new Error("Stops out of order");
    this.last = time;
    return this;
  }
}

try {
  new Timetable().stop("09:10").stop("09:05").stop("09:40");
} catch (error) {
  console.log(error);
}

try {
  new Timetable()
    .stop("09:10")
    .stop("09:05")
    .stop("09:40");
} catch (error) {
  console.log(error);
}
