import { select } from "d3-selection";

interface Order {
  dish: string;
  ready: boolean;
}

function showOrders(orders: Order[]): void {
  select("#orders")
    .selectAll("li")
    .data(orders)
    .enter()
    .append("li")
    .text((order) => order.dish)
    .classed("ready", (order) => order.ready);
}
