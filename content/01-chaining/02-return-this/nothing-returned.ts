// @errors: 2339
// @pitfalls: void-link
// @throws
class Button {
  label = "";
  shortcut = "";

  setLabel(label: string): void {
    this.label = label;
  }
  setShortcut(key: string): void {
    this.shortcut = key;
  }
}

const stop = new Button()
  .setLabel("Stop")
  .setShortcut("Esc");
