import $ from "jquery";

document.body.innerHTML = `
  <ul id="lunch"><li>Soup</li><li>Pie</li></ul>
  <ul id="dinner"><li>Fish</li><li>Stew</li></ul>`;

for (const dish of document.querySelectorAll("#lunch li")) {
  dish.classList.add("off");
  dish.append(" (sold out)");
}

$("#dinner li")
  .addClass("off")
  .append(" (sold out)");
