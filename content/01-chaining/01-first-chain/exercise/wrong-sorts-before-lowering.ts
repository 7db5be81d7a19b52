function hashtags(list: string): string {
  return list
    .split(",")
    .map((tag) => tag.trim())
    .filter((tag) => tag !== "")
    .toSorted()
    .map((tag) => `#${tag.toLowerCase()}`)
    .join(" ");
}
