import _ from "lodash";

const loans = [
  { title: "Emma", days: 21 },
  { title: "Dracula", days: 3 },
  { title: "Kim", days: 30 },
  { title: "Ivanhoe", days: 16 },
];

// Each link only adds a step to the list. value() runs them, and each link then shows what it gave.
const longestOverdue = _.chain(loans)
  .filter((loan) => loan.days > 14)
  .orderBy("days", "desc")
  .map((loan) => loan.title)
  .take(2)
  .value();

console.log(longestOverdue);
