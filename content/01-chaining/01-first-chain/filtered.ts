const title = "Rye  for Beginners";

const slug = title
  .trim()
  .toLowerCase()
  .split(" ")
  .filter((word) => word !== "")
  .join("-");

console.log(slug);
