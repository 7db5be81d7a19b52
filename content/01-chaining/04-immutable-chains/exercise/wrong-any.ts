class TextProcessor {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }
  trim(): any {
    return new TextProcessor(this.#text.trim());
  }
  replace(from: string, to: string): any {
    return new TextProcessor(this.#text.split(from).join(to));
  }
  append(suffix: string): any {
    return new TextProcessor(this.#text + suffix);
  }
  truncate(max: number): any {
    return new TextProcessor(this.#text.slice(0, max));
  }
  camelCase(): any {
    const words = this.#words().map((word, index) =>
      index === 0 ? word : word[0].toUpperCase() + word.slice(1),
    );
    return new TextProcessor(words.join(""));
  }
  snakeCase(): any {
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
