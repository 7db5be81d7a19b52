export class TextProcessor {
  constructor(private value: string) {}

  private edited(change: (text: string) => string): this {
    const copy: this = Object.create(Object.getPrototypeOf(this));
    copy.value = change(this.value);
    return copy;
  }
  trim() {
    return this.edited((text) => text.trim());
  }
  replace(from: string, to: string) {
    return this.edited((text) => text.replaceAll(from, to));
  }
  append(suffix: string) {
    return this.edited((text) => `${text}${suffix}`);
  }
  truncate(max: number) {
    return this.edited((text) => text.substring(0, max));
  }
  camelCase() {
    return this.trim().edited((text) => text.toLowerCase().replace(/ +(.)/g, (_, initial: string) => initial.toUpperCase()));
  }
  snakeCase() {
    return this.trim().edited((text) => text.toLowerCase().replace(/ +/g, "_"));
  }
  text() {
    return this.value;
  }
}
