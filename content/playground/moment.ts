import moment from "moment";

// Each link changes the date that it is called on, so `issued`
// moves too. Put .clone() before the first link to keep it.
const issued = moment("2024-01-31");

const due = issued
  .add(1, "month")
  .startOf("month")
  .add(14, "day")
  .hour(17);

console.log("Issued", issued.format("D MMMM"));
console.log("Due", due.format("D MMMM, HH:mm"));
