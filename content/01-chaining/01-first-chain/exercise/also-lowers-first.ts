export const hashtags = (list: string) =>
  list
    .toLowerCase()
    .split(",")
    .map((tag) => tag.trim())
    .filter(Boolean)
    .sort()
    .map((tag) => "#" + tag)
    .join(" ");
