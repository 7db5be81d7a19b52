const title = "Ten Tips for Sourdough";

const short = title
  .toLowerCase()
  .split(" ")
  .slice(0, 3)
  .join("-");

console.log(short);
