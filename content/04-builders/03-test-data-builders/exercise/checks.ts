import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { anOrder } from "./solution";

const usual = () => ({
  customer: { name: "Test customer", country: "FR" },
  lines: [{ item: "notebook", quantity: 1 }],
  gift: false,
});

types("The chain ends in an order", () => {
  const order = anOrder().shipTo("JP").withLine("pencil").asGift().build();
  expectType<string>(order.customer.country);
  expectType<{ item: string; quantity: number }[]>(order.lines);
  expectType<boolean>(order.gift);
});

types("apply takes a function from a builder to a builder", () => {
  expectType<boolean>(anOrder().apply((builder) => builder.asGift()).shipTo("JP").build().gift);
  mustNotCompile(() => anOrder().apply((builder) => builder.shipTo(7)));
  mustNotCompile(() => anOrder().apply((builder) => builder.build()));
  mustNotCompile(() => anOrder().apply((builder) => { builder.asGift(); }));
});

behaviour("The defaults stay the same", () => {
  expect(anOrder().build(), "the default order").toEqual(usual());
});

behaviour("Each link changes only what it names", () => {
  const order = anOrder().withLine("pencil", 0).asGift().shipTo("JP").withLine("ink").build();
  expect(order.customer, "the customer").toEqual({ name: "Test customer", country: "JP" });
  expect(order.lines.map(({ item, quantity }) => `${quantity} ${item}`), "the lines").toEqual(["1 notebook", "0 pencil", "1 ink"]);
  expect(order.gift, "gift").toBe(true);
  expect(anOrder().shipTo("JP").withLine("ink").build().gift, "gift, with no call of asGift,").toBe(false);
  expect(anOrder().shipTo("JP").asGift().build().customer.country, "the country after asGift").toBe("JP");
});

behaviour("No link changes the builder that it is called on", () => {
  const base = anOrder();
  base.shipTo("JP");
  expect(base.build(), "the order from base, after base.shipTo,").toEqual(usual());
  base.withLine("pencil", 2);
  expect(base.build(), "the order from base, after base.withLine,").toEqual(usual());
  base.asGift();
  expect(base.build(), "the order from base, after base.asGift,").toEqual(usual());
});

behaviour("Changing an order does not change any other order", () => {
  const base = anOrder();
  const earlier = base.build();
  const variant = base.asGift().build();
  const changed = base.build();
  changed.gift = true;
  changed.customer.name = "Changed";
  changed.lines[0].quantity = 99;
  changed.lines.push({ item: "ink", quantity: 1 });
  expect(earlier, "an earlier order from the same builder").toEqual(usual());
  expect(variant, "an order from a variant of the builder").toEqual({ ...usual(), gift: true });
  expect(base.build(), "a later order from the same builder").toEqual(usual());
  expect(anOrder().build(), "an order from a new builder").toEqual(usual());
});

behaviour("apply continues with the builder that the step returns", () => {
  const order = anOrder().shipTo("JP").apply((builder) => builder.withLine("card")).withLine("ink").build();
  expect(order.lines.map(({ item }) => item), "the items").toEqual(["notebook", "card", "ink"]);
  expect(order.customer.country, "the country that was set before apply").toBe("JP");
});
