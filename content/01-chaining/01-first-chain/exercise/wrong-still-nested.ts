const split = (list: string) => list.split(",");
const dropBlanks = (tags: string[]) =>
  tags.filter((tag) => tag !== "");
const tidy = (tags: string[]) =>
  tags.map((tag) => tag.trim().toLowerCase());
const sort = (tags: string[]) => tags.toSorted();
const mark = (tags: string[]) => tags.map((tag) => `#${tag}`);
const join = (tags: string[]) => tags.join(" ");

function hashtags(list: string): string {
  return join(mark(sort(dropBlanks(tidy(split(list))))));
}

console.log(hashtags("Rye, sourdough , , Bread"));
