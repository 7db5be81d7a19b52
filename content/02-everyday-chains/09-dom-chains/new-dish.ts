import $ from "jquery";

document.body.innerHTML = "<ul><li>Soup</li></ul>";

$("ul")
  .append("<li>Pie</li>")
  .addClass("new");

console.log(document.body.innerHTML);
