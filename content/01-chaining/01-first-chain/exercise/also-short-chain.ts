const tidy = (tag: string) => tag.trim().toLowerCase();
const mark = (tag: string) => `#${tag}`;

const hashtags = function (list: string): string {
  const tags = list.split(",").map(tidy).filter((tag) => tag !== "");
  return tags.toSorted().map(mark).join(" ");
};
