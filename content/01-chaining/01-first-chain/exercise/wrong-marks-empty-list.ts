function hashtags(list: string): string {
  return "#" + list
    .split(",")
    .map((tag) => tag.trim().toLowerCase())
    .filter((tag) => tag !== "")
    .toSorted()
    .join(" #");
}
