function* months() {
  for (let month = 0; ; month += 1) yield month;
}

const even = months()
  .filter((month) => month % 2 === 0);

console.log(even.take(2).toArray());
console.log(even.take(2).toArray());
