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

  export({ format, width = 1024 }: ExportOptions): string[] {
    return this.#photos.map((name) => `${name}-${width}.${format}`);
  }
}

const album = new Album();
album.add("harbour");
album.add("sunset");

const thumbnails = album.export({ format: "jpg", width: 200 });
const fullSize = album.export({ format: "png" });

console.log(album.count(), "photos");
console.log("Thumbnails:", thumbnails);
console.log("Full size:", fullSize);
