import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { Mixer, swapChannels } from "./solution";

types("swapChannels takes a Mixer and gives a Mixer", () => {
  expectType<Mixer>(swapChannels(new Mixer(3, 8)));
  mustNotCompile(() => swapChannels("left"));
});

behaviour("The two levels change places", () => {
  for (const [left, right] of [[3, 8], [10, 0]]) {
    const mixer = swapChannels(new Mixer(left, right));
    expect(mixer.left, `left, after swapping ${left} and ${right},`).toBe(right);
    expect(mixer.right, `right, after swapping ${left} and ${right},`).toBe(left);
  }
});

behaviour("One note records the levels from before the swap", () => {
  expect(swapChannels(new Mixer(3, 8)).notes, "the notes").toEqual(["was 3/8"]);
  expect(swapChannels(swapChannels(new Mixer(6, 1))).notes, "the notes after two swaps").toEqual(["was 6/1", "was 1/6"]);
});

behaviour("It returns the mixer that it was given", () => {
  const mixer = new Mixer(2, 5);
  expect(swapChannels(mixer), "the result").toBe(mixer);
});
