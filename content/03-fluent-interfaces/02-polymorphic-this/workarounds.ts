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

class Heading extends Label {
  override moveTo(x: number): Heading {
    super.moveTo(x);
    return this;
  }
}

const reordered = new Label()
  .text("Score")
  .moveTo(10);

const cast = (new Label()
  .moveTo(20) as Label)
  .text("Lives");

const overridden = new Heading()
  .moveTo(30)
  .text("Paused");
