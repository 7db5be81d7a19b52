import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { Mixer, swapChannels } from "./solution";

types("swapChannels takes a Mixer and gives a Mixer", () => {
  expectType<Mixer>(swapChannels(new Mixer(3, 8)));
  mustNotCompile(() => swapChannels("left"));
});

behaviour("The two levels change places", () => {
  for (const [left, right] of [[3, 8], [10, 0], [0, -4], [5, 5]]) {
    const mixer = swapChannels(new Mixer(left, right));
    expect(mixer.left, `left, after swapping ${left} and ${right},`).toBe(right);
    expect(mixer.right, `right, after swapping ${left} and ${right},`).toBe(left);
  }
});

behaviour("One note records the levels from before the swap", () => {
  expect(swapChannels(new Mixer(3, 8)).notes, "the notes").toEqual(["was 3/8"]);
  expect(swapChannels(new Mixer(0, 0)).notes, "the notes after swapping 0 and 0").toEqual(["was 0/0"]);
  expect(swapChannels(swapChannels(new Mixer(6, 1))).notes, "the notes after two swaps").toEqual(["was 6/1", "was 1/6"]);
});

behaviour("It returns the mixer that it was given", () => {
  const mixer = new Mixer(2, 5);
  expect(swapChannels(mixer), "the result").toBe(mixer);
});

behaviour("The methods of Mixer work as before", () => {
  const mixer = new Mixer(1, 2).setLeft(7);
  expect([mixer.left, mixer.right], "the levels of new Mixer(1, 2) after setLeft(7)").toEqual([7, 2]);
  mixer.setRight(9).note("loud");
  expect([mixer.left, mixer.right], "the levels after a further setRight(9)").toEqual([7, 9]);
  expect(mixer.notes, 'the notes after note("loud")').toEqual(["loud"]);
});
