import dayjs from "dayjs";

// Each link returns a new date, so `issued` stays as it was.
// The Moment example has the same chain, with another outcome.
const issued = dayjs("2024-01-31");

const due = issued
  .add(1, "month")
  .startOf("month")
  .add(14, "day")
  .hour(17);

console.log("Issued", issued.format("D MMMM"));
console.log("Due", due.format("D MMMM, HH:mm"));
