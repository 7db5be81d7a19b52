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
  mustNotCompile(() => (basket.lines[0] = { item: "jam", quantity: 1 }));
  mustNotCompile(() => (basket.lines[0].quantity = 9));
  mustNotCompile(() => (basket.lines[0].item = "jam"));
});

behaviour("Adding an item again raises its quantity", () => {
  const basket = Basket.builder().add("oats", 2).add("milk").add("oats", 3).build();
  expect(listed(basket), "the lines").toEqual(["5 oats", "1 milk"]);
});

behaviour("Adding 0 of an item adds nothing to its quantity", () => {
  const basket = Basket.builder().add("tea", 2).add("tea", 0).build();
  expect(listed(basket), "the lines").toEqual(["2 tea"]);
});

behaviour("add still changes the builder that it is called on", () => {
  const builder = Basket.builder().add("tea");
  builder.add("jam");
  expect(listed(builder.build()), 'the lines after the statement builder.add("jam")').toEqual(["1 tea", "1 jam"]);
});

behaviour("Each call of Basket.builder() gives a new builder", () => {
  const first = Basket.builder().add("tea");
  const second = Basket.builder().add("jam");
  expect(listed(first.build()), "the lines from the first builder").toEqual(["1 tea"]);
  expect(listed(second.build()), "the lines from the second builder").toEqual(["1 jam"]);
});

behaviour("Building an empty basket throws", () => {
  Basket.builder().add("tea").build();
  const builder = Basket.builder();
  expect(() => {
    try {
      builder.build();
    } catch (error) {
      // The task does not fix the case of the word.
      throw String(error).replace(/empty/i, "empty");
    }
  }, "build() with nothing added").toThrow("empty");
  expect(listed(builder.add("tea").build()), "the lines, when tea is added after the error,").toEqual(["1 tea"]);
});

behaviour("A new item does not reach an earlier basket", () => {
  const builder = Basket.builder().add("tea");
  const first = builder.build();
  builder.add("jam");
  expect(listed(first), "the first basket, after jam went into the builder,").toEqual(["1 tea"]);
});

behaviour("A raised quantity does not reach an earlier basket", () => {
  const builder = Basket.builder().add("rice", 2);
  const first = builder.build();
  builder.add("rice", 4);
  expect(listed(first), "the first basket, after more rice went into the builder,").toEqual(["2 rice"]);
});

behaviour("The builder keeps its lines after build()", () => {
  const builder = Basket.builder().add("tea", 2);
  builder.build();
  expect(listed(builder.add("tea").add("jam").build()), "the second basket").toEqual(["3 tea", "1 jam"]);
});
