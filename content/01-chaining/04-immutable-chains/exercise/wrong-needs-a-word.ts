class TextProcessor {
  readonly #text: string;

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
    return new TextProcessor(this.#text + suffix);
  }
  truncate(max: number): TextProcessor {
    return new TextProcessor(this.#text.slice(0, max));
  }
  camelCase(): TextProcessor {
    const [first, ...rest] = this.#words();
    const raised = rest.map((word) => word[0].toUpperCase() + word.slice(1));
    return new TextProcessor(first + raised.join(""));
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
