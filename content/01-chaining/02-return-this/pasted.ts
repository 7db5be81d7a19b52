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

const play = new Button();
play.setLabel("Play");
play.setShortcut("Space");

const skip = new Button();
skip.setLabel("Skip");
skip.setShortcut("N");

const stop = new Button();
stop.setLabel("Stop");
skip.setShortcut("Esc");

console.log(skip);
console.log(stop);
