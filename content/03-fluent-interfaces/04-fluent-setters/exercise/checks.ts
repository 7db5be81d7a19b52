import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { TextStyle } from "./solution";

types("With no argument, an accessor has the type of its value", () => {
  expectType<number>(new TextStyle().indent());
  expectType<string | undefined>(new TextStyle().colour());
  expectType<string | null | undefined>(new TextStyle().highlight());
});

types("With an argument, an accessor keeps the chain going", () => {
  expectType<TextStyle>(new TextStyle().indent(2));
  expectType<TextStyle>(new TextStyle().colour("red").colour(undefined));
  expectType<TextStyle>(new TextStyle().highlight("pink").highlight(null).highlight(undefined));
});

types("A value of the wrong type is rejected", () => {
  new TextStyle().indent(1).colour("red").highlight("pink");
  mustNotCompile(() => new TextStyle().indent(undefined));
  mustNotCompile(() => new TextStyle().indent(null));
  mustNotCompile(() => new TextStyle().indent("2"));
  mustNotCompile(() => new TextStyle().colour(null));
  mustNotCompile(() => new TextStyle().colour(3));
  mustNotCompile(() => new TextStyle().highlight(3));
});

behaviour("What is written can be read, as often as you like", () => {
  const style = new TextStyle().indent(4).colour("navy").highlight("pink");
  expect([style.indent(), style.colour(), style.highlight()], "the first reading").toEqual([4, "navy", "pink"]);
  expect([style.indent(), style.colour(), style.highlight()], "the second reading").toEqual([4, "navy", "pink"]);
});

behaviour("A write returns the same style object", () => {
  const style = new TextStyle();
  expect(style.indent(4), "the result of indent(4)").toBe(style);
  expect(style.colour("navy"), 'the result of colour("navy")').toBe(style);
  expect(style.highlight("pink"), 'the result of highlight("pink")').toBe(style);
});

behaviour("undefined is stored like any other value", () => {
  const style = new TextStyle().colour("navy").highlight("pink");
  expect(style.colour(undefined), "the result of colour(undefined)").toBe(style);
  expect(style.highlight(undefined), "the result of highlight(undefined)").toBe(style);
  expect(style.colour(), "the colour after colour(undefined)").toBe(undefined);
  expect(style.highlight(), "the highlight after highlight(undefined)").toBe(undefined);
});

behaviour("null, zero and the empty string are stored too", () => {
  const style = new TextStyle().indent(4).highlight("pink");
  expect(style.highlight(null), "the result of highlight(null)").toBe(style);
  expect(style.indent(0), "the result of indent(0)").toBe(style);
  expect(style.colour(""), 'the result of colour("")').toBe(style);
  expect([style.indent(), style.colour(), style.highlight()], "indent, colour and highlight").toEqual([0, "", null]);
  expect(style.highlight(""), 'the result of highlight("")').toBe(style);
  expect(style.highlight(), 'the highlight after highlight("")').toBe("");
});

behaviour("Each new style starts with the defaults", () => {
  new TextStyle().indent(8).colour("teal").highlight("lime");
  const style = new TextStyle();
  expect([style.indent(), style.colour(), style.highlight()], "indent, colour and highlight").toEqual([0, "black", null]);
});
