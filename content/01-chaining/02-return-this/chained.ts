class Button {
  label = "";
  shortcut = "";

  setLabel(label: string): this {
    this.label = label;
    return this;
  }
  setShortcut(key: string): this {
    this.shortcut = key;
    return this;
  }
}

const skip = new Button()
  .setLabel("Skip")
  .setShortcut("N");

const stop = new Button()
  .setLabel("Stop")
  .setShortcut("Esc");

console.log(skip);
console.log(stop);
