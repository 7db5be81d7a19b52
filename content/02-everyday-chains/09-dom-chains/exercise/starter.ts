import { select } from "d3-selection";

interface Order {
  dish: string;
  ready: boolean;
}

function showOrders(orders: Order[]): void {
  for (const order of orders) {
    select("#orders")
      .append("li")
      .text(order.dish);
  }
}

document.body.innerHTML = '<ul id="orders"></ul>';

showOrders([
  { dish: "Soup", ready: true },
  { dish: "Pie", ready: false },
]);
showOrders([{ dish: "Pie", ready: true }]);

console.log(document.body.innerHTML);
