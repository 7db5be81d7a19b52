const defaults = { width: 1024 };

export class Album {
  private names: readonly string[] = [];

  add(name: string) {
    this.names = [...this.names, name];
  }

  count() {
    return this.names.length;
  }

  export(options: { format: "jpg" | "png"; width?: number }) {
    const { format, width } = { ...defaults, ...options };
    const files: string[] = [];
    for (const name of this.names) {
      files.push(name + "-" + width + "." + format);
    }
    return files;
  }
}
