import { select } from "d3-selection";

interface Order {
  dish: string;
  ready: boolean;
}

function showOrders(orders: Order[]): void {
  select("ul")
    .selectAll("li")
    .data(orders)
    .join("li")
    .text((order) => order.dish)
    .classed("ready", (order) => order.ready);
}
