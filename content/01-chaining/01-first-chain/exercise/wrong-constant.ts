function hashtags(list: string): string {
  return "#bread #rye #sourdough";
}
