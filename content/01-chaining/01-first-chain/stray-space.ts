const title = "Rye  for Beginners";

const slug = title
  .trim()
  .toLowerCase()
  .split(" ")
  .join("-");

console.log(slug);
