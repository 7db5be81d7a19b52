import { select } from "d3-selection";

interface Order {
  dish: string;
  ready: boolean;
}

const showOrders = (orders: readonly Order[]) =>
  select("#orders")
    .html("")
    .selectAll("li")
    .data(orders)
    .enter()
    .append("li")
    .attr("class", (order) => (order.ready ? "ready" : null))
    .text((order) => order.dish);
