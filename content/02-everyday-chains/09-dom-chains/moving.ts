import $ from "jquery";

document.body.innerHTML = "<ul><li>Soup</li></ul>";

$("ul")
  .append("<li>Pie</li>")
  .find("li")
  .last()
  .addClass("new");

console.log(document.body.innerHTML);
