type Format = "jpg" | "png";

interface ExportOptions {
  format: Format;
  width?: number;
}

class Album {
  #photos: string[] = [];

  add(name: string): void {
    this.#photos.push(name);
  }

  count(): number {
    return this.#photos.length;
  }

  export({ format, width }: ExportOptions): string[] {
    width ||= 1024;
    return this.#photos.map((name) => `${name}-${width}.${format}`);
  }
}
