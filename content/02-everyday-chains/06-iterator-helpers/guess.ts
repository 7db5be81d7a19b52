const taken = new Set(["chef1", "chef2", "chef4"]);

const suggestions = [1, 2, 3, 4]
  .map((number) => `chef${number}`)
  .filter((name) => !taken.has(name))
  .slice(0, 2);

console.log(suggestions);
