import * as d3 from "d3-selection";

const rainfall = [31, 58, 44];

// The selection starts empty. data() finds that three elements
// are missing, and enter() holds a place for each of them.
d3.select("body")
  .append("ol")
  .selectAll("li")
  .data(rainfall)
  .enter()
  .append("li")
  .classed("wet", (mm) => mm > 50)
  .text((mm) => `${mm} mm`);

console.log(d3.select("ol").html());
