// @errors: 2339
// @pitfalls: lost-subtype
class Widget {
  x = 0;
  moveTo(x: number): Widget {
    this.x = x;
    return this;
  }
}

class Label extends Widget {
  caption = "";
  text(caption: string): Label {
    this.caption = caption;
    return this;
  }
}

class Button extends Label {
  key = "";
  shortcut(key: string): Button {
    this.key = key;
    return this;
  }
}

new Button()
  .moveTo(40)
  .text("Resume")
  .shortcut("R");
