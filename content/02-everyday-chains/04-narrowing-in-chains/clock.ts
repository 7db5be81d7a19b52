// @pitfalls: extra-arguments
const time = "12:10:11";

const parts = time
  .split(":")
  .map(parseInt);

console.log(parts);

const fixed = time
  .split(":")
  .map((text) => parseInt(text, 10));

console.log(fixed);
