function* countFrom(start: number) {
  for (let number = start; ; number++) yield number;
}

const names = () => countFrom(1).map((number) => `chef${number}`);

const first = names()
  .take(2)
  .toArray();

const second = names()
  .drop(2)
  .take(2)
  .toArray();

console.log(first);
console.log(second);
