import $ from "jquery";

document.body.innerHTML = '<ul><li class="dish">Soup</li></ul>';

try {
  $("ul")
    .find("dish")
    .addClass("off")
    .text("Sold out");

  console.log(`The menu says: ${$("li").text()}`);
} catch {
  console.log("The chain threw an error");
}
