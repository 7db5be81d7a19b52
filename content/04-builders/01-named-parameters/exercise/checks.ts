import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { postage } from "./solution";

types("The links chain, and run gives a number", () => {
  expectType<number>(postage(4).run());
  expectType<number>(postage(4).km(10).cover(20).boxes(3).run());
  expectType<number>(postage(4).boxes(3).cover(20).km(10).run());
});

types("The weight is the only positional argument, and is required", () => {
  postage(4);
  mustNotCompile(() => postage());
  mustNotCompile(() => postage(4, 50));
});

types("Each link takes a number", () => {
  postage(4).km(10).cover(20).boxes(3);
  mustNotCompile(() => postage(4).km("far"));
  mustNotCompile(() => postage(4).cover("full"));
  mustNotCompile(() => postage(4).boxes("two"));
});

behaviour("A link that is left out keeps its default", () => {
  expect(postage(4).run(), "postage(4).run()").toBe(580);
  expect(postage(1).km(200).run(), "postage(1).km(200).run()").toBe(520);
  expect(postage(2).cover(30).run(), "postage(2).cover(30).run()").toBe(430);
  expect(postage(4).boxes(3).run(), "postage(4).boxes(3).run()").toBe(1740);
});

behaviour("The order of the links makes no difference", () => {
  expect(postage(2).boxes(3).km(10).cover(20).run(), "the price in the order boxes, km, cover").toBe(840);
  expect(postage(2).boxes(3).cover(20).km(10).run(), "the price in the order boxes, cover, km").toBe(840);
  expect(postage(2).km(10).boxes(3).cover(20).run(), "the price in the order km, boxes, cover").toBe(840);
  expect(postage(2).km(10).cover(20).boxes(3).run(), "the price in the order km, cover, boxes").toBe(840);
  expect(postage(2).cover(20).boxes(3).km(10).run(), "the price in the order cover, boxes, km").toBe(840);
  expect(postage(2).cover(20).km(10).boxes(3).run(), "the price in the order cover, km, boxes").toBe(840);
});

behaviour("A value of 0 counts as 0", () => {
  expect(postage(1).km(0).run(), "postage(1).km(0).run()").toBe(120);
  expect(postage(1).cover(0).run(), "postage(1).cover(0).run()").toBe(220);
  expect(postage(1).boxes(0).run(), "postage(1).boxes(0).run()").toBe(0);
  expect(postage(0).run(), "postage(0).run()").toBe(100);
});

behaviour("Two chains share no settings", () => {
  const far = postage(1).km(500).cover(10).boxes(2);
  const near = postage(2).km(5).cover(1).boxes(3);
  const plain = postage(4);
  expect(far.run(), "the price of the first chain, after two more were started,").toBe(2270);
  expect(near.run(), "the price of the second chain").toBe(753);
  expect(plain.run(), "postage(4).run(), after two other chains were started,").toBe(580);
});
