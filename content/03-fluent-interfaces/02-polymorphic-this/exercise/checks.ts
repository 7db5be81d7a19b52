import { behaviour, expect, expectType, expectWithout, mustNotCompile, types } from "chainlens/checks";
import { Feature, Line, Trail } from "./solution";

types("A Trail is still a Trail after every link", () => {
  expectType<Trail>(new Trail().fade(0.5));
  expectType<Trail>(new Trail().resetOpacity());
  expectType<Trail>(new Trail().thicken(3));
  expectType<Trail>(new Trail().fade(0.5).thicken(3).grade("hard"));
});

types("Bridleway, a new subclass of Trail, keeps its own type too", () => {
  class Bridleway extends Trail {
    gates = 0;
  }
  expectType<Bridleway>(new Bridleway().fade(0.5));
  expectType<Bridleway>(new Bridleway().resetOpacity());
  expectType<Bridleway>(new Bridleway().thicken(3));
  expectType<Bridleway>(new Bridleway().grade("hard"));
});

types("A base class does not gain the methods of its subclasses", () => {
  expectType<Line>(new Line().fade(0.5).thicken(2));
  mustNotCompile(() => new Line().fade(0.5).grade("hard"));
  mustNotCompile(() => new Feature().fade(0.5).thicken(2));
});

types("There is no cast", () => {
  expectWithout("cast");
});

behaviour("Every link returns its receiver", () => {
  const trail = new Trail();
  expect(trail.fade(0.5), "the result of fade").toBe(trail);
  expect(trail.thicken(3), "the result of thicken").toBe(trail);
  expect(trail.grade("hard"), "the result of grade").toBe(trail);
  expect(trail.resetOpacity(), "the result of resetOpacity").toBe(trail);
});

behaviour("fade, thicken and grade store their arguments", () => {
  const trail = new Trail().fade(0.2).thicken(5).grade("moderate");
  expect(trail.opacity, "the opacity after fade(0.2)").toBe(0.2);
  expect(trail.width, "the width after thicken(5)").toBe(5);
  expect(trail.difficulty, 'the difficulty after grade("moderate")').toBe("moderate");
  trail.fade(0).thicken(0).grade("");
  expect(trail.opacity, "the opacity after fade(0)").toBe(0);
  expect(trail.width, "the width after thicken(0)").toBe(0);
  expect(trail.difficulty, 'the difficulty after grade("")').toBe("");
});

behaviour("resetOpacity resets the opacity and nothing else", () => {
  const trail = new Trail().grade("hard").thicken(4).fade(0.3);
  trail.resetOpacity();
  expect(trail.opacity, "the opacity after resetOpacity()").toBe(1);
  expect(trail.width, "the width after resetOpacity()").toBe(4);
  expect(trail.difficulty, "the difficulty after resetOpacity()").toBe("hard");
});
