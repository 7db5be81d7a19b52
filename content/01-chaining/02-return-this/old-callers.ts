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

// Old code, from when the setters returned nothing.
const play = new Button();
play.setLabel("Play");
play.setShortcut("Space");

// New code.
const pause = play
  .setLabel("Pause")
  .setShortcut("P");

console.log(play.label, pause.label);
