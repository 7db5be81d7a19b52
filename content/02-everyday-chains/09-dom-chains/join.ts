import { select } from "d3-selection";

document.body.innerHTML = "<ul><li>Soup</li></ul>";

function showMenu(dishes: string[]) {
  select("ul")
    .selectAll("li")
    .data(dishes)
    .join("li")
    .text((dish) => dish);
}

showMenu(["Fish", "Stew"]);
console.log(document.body.innerHTML);

showMenu(["Pie"]);
console.log(document.body.innerHTML);
