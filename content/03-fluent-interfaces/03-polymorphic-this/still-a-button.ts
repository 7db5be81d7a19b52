class Widget {
  x = 0;
  moveTo(x: number): Widget {
    this.x = x;
    return this;
  }
  draw() {
    return "an empty box";
  }
}

class Button extends Widget {
  override draw() {
    return "a box that you can press";
  }
}

const picture = new Button()
  .moveTo(40)
  .draw();
