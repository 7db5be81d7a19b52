import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { Basket } from "./solution";

const listed = (basket: Basket) => basket.lines.map(({ item, quantity }) => `${quantity} ${item}`);

types("Basket.builder() starts a chain that ends in a Basket", () => {
  const basket = Basket.builder().add("tea").add("jam", 2).build();
  expectType<Basket>(basket);
  expectType<string>(basket.lines[0].item);
  expectType<number>(basket.lines[0].quantity);
});

types("A basket's lines are read-only at every level", () => {
  const basket = Basket.builder().add("tea").build();
  mustNotCompile(() => (basket.lines = []));
  mustNotCompile(() => basket.lines.push({ item: "jam", quantity: 1 }));
  mustNotCompile(() => (basket.lines[0].quantity = 9));
  mustNotCompile(() => (basket.lines[0].item = "jam"));
});

behaviour("Adding an item again raises its quantity", () => {
  const basket = Basket.builder().add("oats", 2).add("milk").add("oats", 3).build();
  expect(listed(basket), "the lines").toEqual(["5 oats", "1 milk"]);
});

behaviour("Building an empty basket throws", () => {
  Basket.builder().add("tea").build();
  const builder = Basket.builder();
  expect(() => builder.build(), "build() with nothing added").toThrow("empty");
});

behaviour("A new item does not reach an earlier basket", () => {
  const builder = Basket.builder().add("tea");
  const first = builder.build();
  builder.add("jam");
  expect(listed(first), "the first basket, after jam went into the builder").toEqual(["1 tea"]);
});

behaviour("A raised quantity does not reach an earlier basket", () => {
  const builder = Basket.builder().add("rice", 2);
  const first = builder.build();
  builder.add("rice", 4);
  expect(listed(first), "the first basket, after more rice went into the builder").toEqual(["2 rice"]);
});

behaviour("The builder keeps its lines after build()", () => {
  const builder = Basket.builder().add("tea", 2);
  builder.build();
  expect(listed(builder.add("tea").add("jam").build()), "the second basket").toEqual(["3 tea", "1 jam"]);
});
