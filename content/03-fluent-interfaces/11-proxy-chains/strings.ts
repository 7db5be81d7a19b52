class Path {
  constructor(readonly names: string[] = []) {}

  add(name: string): Path {
    return new Path([...this.names, name]);
  }
  send(): string {
    return `Sent /${this.names.join("/")}`;
  }
}

new Path()
  .add("books")
  .add("cuont")
  .send();
