class Section {
  parts: (string | Section)[] = [];
  constructor(readonly title: string) {}

  text(text: string): this {
    this.parts.push(text);
    return this;
  }

  section(title: string, fill: (child: Section) => void): this {
    const child = new Section(title);
    fill(child);
    this.parts.push(child);
    return this;
  }
}

const guide = new Section("Beans")
  .section("Sowing", (sowing) => sowing
    .text("In May.")
    .text("In rows."))
  .text("Pick often.");
