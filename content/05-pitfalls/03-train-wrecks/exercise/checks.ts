import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { Bay, equipment, Order, Pallet } from "./solution";

const standIn = (answer: boolean): never => ({ needsForklift: () => answer }) as never;

types("Each class answers needsForklift with a boolean", () => {
  expectType<boolean>(new Bay(1).needsForklift());
  expectType<boolean>(new Pallet(40, new Bay(1)).needsForklift());
  expectType<boolean>(new Order(null).needsForklift());
  expectType<"forklift" | "trolley">(equipment(new Order(new Pallet(40, null))));
});

types("The fields are private", () => {
  mustNotCompile(() => new Bay(1).level);
  mustNotCompile(() => new Pallet(40, null).kilos);
  mustNotCompile(() => new Pallet(40, null).bay);
  mustNotCompile(() => new Order(null).pallet);
});

behaviour("A bay above level 1 needs a forklift", () => {
  expect(new Bay(0).needsForklift(), "the answer for level 0").toBe(false);
  expect(new Bay(1).needsForklift(), "the answer for level 1").toBe(false);
  expect(new Bay(2).needsForklift(), "the answer for level 2").toBe(true);
});

behaviour("A pallet over 200 kg needs a forklift, with or without a bay", () => {
  expect(new Pallet(201, new Bay(0)).needsForklift(), "the answer for 201 kg in a low bay").toBe(true);
  expect(new Pallet(201, null).needsForklift(), "the answer for 201 kg and no bay").toBe(true);
  expect(new Pallet(200, null).needsForklift(), "the answer for 200 kg and no bay").toBe(false);
});

behaviour("An order with no pallet needs no forklift", () => {
  expect(new Order(null).needsForklift(), "the answer for no pallet").toBe(false);
});

behaviour("A pallet asks its bay", () => {
  expect(new Pallet(40, standIn(true)).needsForklift(), "the answer when the bay says yes").toBe(true);
  expect(new Pallet(40, standIn(false)).needsForklift(), "the answer when the bay says no").toBe(false);
});

behaviour("An order asks its pallet", () => {
  expect(new Order(standIn(true)).needsForklift(), "the answer when the pallet says yes").toBe(true);
  expect(new Order(standIn(false)).needsForklift(), "the answer when the pallet says no").toBe(false);
});

behaviour("equipment asks only the order", () => {
  expect(equipment(standIn(true)), "the equipment when the order says yes").toBe("forklift");
  expect(equipment(standIn(false)), "the equipment when the order says no").toBe("trolley");
});

behaviour("The three classes work together", () => {
  const bring = (pallet: Pallet | null) => equipment(new Order(pallet));
  expect(bring(new Pallet(0, new Bay(3))), "the equipment for 0 kg on level 3").toBe("forklift");
  expect(bring(new Pallet(200, new Bay(1))), "the equipment for 200 kg on level 1").toBe("trolley");
  expect(bring(new Pallet(40, null)), "the equipment for 40 kg and no bay").toBe("trolley");
  expect(bring(null), "the equipment for no pallet").toBe("trolley");
});
