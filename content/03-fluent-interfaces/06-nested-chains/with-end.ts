class Axis {
  heading = "None";
  constructor(private parent: Chart) {}
  title(text: string) { this.heading = text; return this; }
  end() { return this.parent; }
}

class Chart {
  heading = "None";
  #axis = new Axis(this);
  title(text: string) { this.heading = text; return this; }
  axis() { return this.#axis; }
}

const chart = new Chart()
  .axis()
    .title("mm")
    .end()
  .title("Rain");

console.log(chart.heading, chart.axis().heading);
