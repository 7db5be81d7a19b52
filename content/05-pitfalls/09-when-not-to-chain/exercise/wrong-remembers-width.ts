type Format = "jpg" | "png";

interface ExportOptions {
  format: Format;
  width?: number;
}

class Album {
  #photos: string[] = [];
  #width = 1024;

  add(name: string): void {
    this.#photos.push(name);
  }

  count(): number {
    return this.#photos.length;
  }

  export({ format, width = this.#width }: ExportOptions): string[] {
    this.#width = width;
    return this.#photos.map((name) => `${name}-${width}.${format}`);
  }
}
