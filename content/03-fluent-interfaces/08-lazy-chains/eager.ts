let built = 0;

// Month 0 is January 2027, and month 12 is January 2028.
function thirteenth(month: number) {
  built += 1;
  return new Date(Date.UTC(2027, month, 13)).toUTCString();
}

const months = Array.from({ length: 120 }, (_, month) => month);

const friday = months
  .map(thirteenth)
  .find((date) => date.startsWith("Fri"));

console.log(friday);
console.log(`Built ${built} dates`);
