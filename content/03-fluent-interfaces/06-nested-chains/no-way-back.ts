class Axis {
  heading = "None";
  title(text: string) { this.heading = text; return this; }
}

class Chart {
  heading = "None";
  #axis = new Axis();
  title(text: string) { this.heading = text; return this; }
  axis() { return this.#axis; }
}

const chart = new Chart();

chart
  .axis()
    .title("mm")
  .title("Rain");

console.log(chart.heading, chart.axis().heading);
