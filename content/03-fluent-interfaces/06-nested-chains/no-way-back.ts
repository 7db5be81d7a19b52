class Chart {
  heading = "";
  title(text: string) { this.heading = text; return this; }
  axis() { return new Axis(this); }
}

class Axis {
  heading = "";
  constructor(private parent: Chart) {}
  title(text: string) { this.heading = text; return this; }
  end() { return this.parent; }
}

new Chart()
  .axis()
    .title("Millimetres")
  .title("Rainfall");

new Chart()
  .axis()
    .title("Millimetres")
    .end()
  .title("Rainfall");
