type Format = "jpg" | "png";

class Album {
  #photos: string[] = [];
  #format?: Format;
  #width = 1024;

  add(name: string): this {
    this.#photos.push(name);
    return this;
  }

  countInto(receive: (count: number) => void): this {
    receive(this.#photos.length);
    return this;
  }

  format(format: Format): this {
    this.#format = format;
    return this;
  }

  width(width: number): this {
    this.#width = width;
    return this;
  }

  export(receive: (files: string[]) => void): this {
    if (!this.#format) throw new Error("No format chosen");
    const ending = `${this.#width}.${this.#format}`;
    receive(this.#photos.map((name) => `${name}-${ending}`));
    return this;
  }
}

new Album()
  .add("harbour")
  .add("sunset")
  .countInto((count) => console.log(count, "photos"))
  .format("jpg")
  .width(200)
  .export((files) => console.log("Thumbnails:", files))
  .format("png")
  .export((files) => console.log("Full size:", files));
