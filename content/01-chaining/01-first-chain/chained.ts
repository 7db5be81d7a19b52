const title = "  Ten Tips for Sourdough ";

const slug = title
  .trim()
  .toLowerCase()
  .split(" ")
  .join("-");

console.log(slug);
