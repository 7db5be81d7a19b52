// The source never ends, but only what is needed is pulled.
function* years(from: number) {
  for (let year = from; ; year++) yield year;
}

const nextLeapYears = years(2027)
  .filter((year) => year % 4 === 0)
  .map((year) => `29 February ${year}`)
  .take(2)
  .toArray();

console.log(nextLeapYears);
