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

// Written when the setters returned nothing.
const play = new Button();
play.setLabel("Play");
play.setShortcut("Space");

// Written since.
const pause = play
  .setLabel("Pause")
  .setShortcut("P");

console.log(pause === play, play);
