function* countFrom(start: number) {
  for (let number = start; ; number++) yield number;
}

const taken = new Set(["chef1", "chef2", "chef4"]);
let lookups = 0;

function isFree(name: string): boolean {
  lookups++;
  return !taken.has(name);
}

const suggestions = countFrom(1)
  .map((number) => `chef${number}`)
  .filter((name) => isFree(name))
  .take(2)
  .toArray();

console.log(lookups);
console.log(suggestions);
