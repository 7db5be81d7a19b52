class Widget {
  x = 0;
  moveTo(x: number): this {
    this.x = x;
    return this;
  }
}

class Label extends Widget {
  caption = "";
  text(caption: string): this {
    this.caption = caption;
    return this;
  }
}

class Button extends Label {
  key = "";
  shortcut(key: string): this {
    this.key = key;
    return this;
  }
}

new Button()
  .moveTo(40)
  .text("Resume")
  .shortcut("R");
