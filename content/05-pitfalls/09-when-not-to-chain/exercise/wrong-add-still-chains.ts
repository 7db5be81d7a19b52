type Format = "jpg" | "png";

interface ExportOptions {
  format: Format;
  width?: number;
}

class Album {
  #photos: string[] = [];

  add(name: string): this {
    this.#photos.push(name);
    return this;
  }

  count(): number {
    return this.#photos.length;
  }

  export({ format, width = 1024 }: ExportOptions): string[] {
    return this.#photos.map((name) => `${name}-${width}.${format}`);
  }
}
