import { select } from "d3-selection";

document.body.innerHTML = "<ul><li>Soup</li></ul>";

select("ul")
  .append("li")
  .text("Pie")
  .classed("new", true);

console.log(document.body.innerHTML);
