class Font<Parent> {
  points = 10;
  constructor(private parent: Parent) {}
  size(points: number) { this.points = points; return this; }
  end(): Parent { return this.parent; }
}

class Axis<Parent> {
  #font = new Font(this);
  constructor(private parent: Parent) {}
  font() { return this.#font; }
  end(): Parent { return this.parent; }
}

class Chart {
  #font = new Font(this);
  #axis = new Axis(this);
  font() { return this.#font; }
  axis() { return this.#axis; }
}

new Chart()
  .font()
    .size(16)
    .end()
  .axis()
    .font()
      .size(8)
      .end()
    .end();
