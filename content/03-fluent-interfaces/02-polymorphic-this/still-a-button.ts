class Widget {
  x = 0;
  moveTo(x: number): Widget {
    this.x = x;
    return this;
  }
  draw() {
    return "a plain box";
  }
}

class Button extends Widget {
  override draw() {
    return "a button";
  }
}

const picture = new Button()
  .moveTo(40)
  .draw();

console.log(picture);
