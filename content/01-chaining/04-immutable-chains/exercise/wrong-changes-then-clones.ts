class TextProcessor {
  #text: string;

  constructor(text: string) {
    this.#text = text;
  }
  trim(): TextProcessor {
    return new TextProcessor(this.#text.trim());
  }
  replace(from: string, to: string): TextProcessor {
    return new TextProcessor(this.#text.split(from).join(to));
  }
  append(suffix: string): TextProcessor {
    this.#text += suffix;
    return new TextProcessor(this.#text);
  }
  truncate(max: number): TextProcessor {
    return new TextProcessor(this.#text.slice(0, max));
  }
  camelCase(): TextProcessor {
    const words = this.#words().map((word, index) =>
      index === 0 ? word : word[0].toUpperCase() + word.slice(1),
    );
    return new TextProcessor(words.join(""));
  }
  snakeCase(): TextProcessor {
    return new TextProcessor(this.#words().join("_"));
  }
  text(): string {
    return this.#text;
  }
  #words(): string[] {
    return this.#text
      .toLowerCase()
      .split(" ")
      .filter((word) => word !== "");
  }
}
