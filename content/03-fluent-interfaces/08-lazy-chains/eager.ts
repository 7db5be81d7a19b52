let built = 0;

function thirteenth(month: number) {
  built += 1;
  return new Date(Date.UTC(2027, month, 13));
}

const months = Array.from({ length: 120 }, (_, month) => month);

const unlucky = months
  .map(thirteenth)
  .filter((date) => date.getUTCDay() === 5)
  .slice(0, 2);

console.log(`Built ${built} dates to keep ${unlucky.length}`);
