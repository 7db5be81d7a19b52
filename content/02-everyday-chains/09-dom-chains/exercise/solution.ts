import { select } from "d3-selection";

interface Order {
  dish: string;
  ready: boolean;
}

function showOrders(orders: Order[]): void {
  select("#orders")
    .selectAll("li")
    .data(orders)
    .join("li")
    .text((order) => order.dish)
    .classed("ready", (order) => order.ready);
}

document.body.innerHTML = '<ul id="orders"></ul>';

showOrders([
  { dish: "Soup", ready: true },
  { dish: "Pie", ready: false },
]);
showOrders([{ dish: "Pie", ready: true }]);

console.log(document.body.innerHTML);
