import dayjs from "dayjs";

declare module "dayjs" {
  interface Dayjs {
    nextMonday(): Dayjs;
  }
}

dayjs.extend((_options, Dayjs) => {
  Dayjs.prototype.nextMonday = function () {
    // day() is 0 on Sunday and 1 on Monday.
    return this.add((8 - this.day()) % 7 || 7, "day");
  };
});

const sendOn = dayjs("2027-03-05")
  .nextMonday()
  .format("ddd D MMM");
