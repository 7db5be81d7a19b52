function hashtags(list: string): string {
  let tags = list.split(",");
  tags = tags.map((tag) => tag.trim().toLowerCase());
  tags = tags.filter((tag) => tag !== "");
  tags = tags.toSorted();
  tags = tags.map((tag) => `#${tag}`);
  return tags.join(" ");
}
