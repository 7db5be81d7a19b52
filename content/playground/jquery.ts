import $ from "jquery";

document.body.innerHTML =
  "<ul><li>Flour</li><li>Eggs</li><li>Milk</li></ul>";

// find() and first() make a new selection, and end() goes back
// to the one before. Misspell "li" to see an empty selection.
$("ul")
  .find("li")
  .first()
  .addClass("bought")
  .end()
  .last()
  .text("Oat milk");

console.log($("ul").html());
