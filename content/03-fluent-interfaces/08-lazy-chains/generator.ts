function* months() {
  for (let month = 0; ; month += 1) {
    console.log(`Asked for month ${month}`);
    yield month;
  }
}

const iterator = months();
console.log("Nothing has run yet");

console.log(iterator.next());
console.log(iterator.next());
