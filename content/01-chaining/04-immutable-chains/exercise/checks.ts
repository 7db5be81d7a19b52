import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { TextProcessor } from "./solution";

types("Every link gives a TextProcessor, and text gives a string", () => {
  const order = new TextProcessor("mocha");
  expectType<TextProcessor>(order.trim());
  expectType<TextProcessor>(order.replace("m", "M"));
  expectType<TextProcessor>(order.append("s"));
  expectType<TextProcessor>(order.truncate(3));
  expectType<TextProcessor>(order.camelCase());
  expectType<TextProcessor>(order.snakeCase());
  expectType<string>(order.text());
  mustNotCompile(() => order.truncate("3"));
  mustNotCompile(() => order.append(3));
  mustNotCompile(() => order.replace("m", 3));
});

behaviour("trim and append work on the ends", () => {
  expect(new TextProcessor("  iced tea ").trim().append("!").text(), '"  iced tea " trimmed, with "!" appended').toBe("iced tea!");
  expect(new TextProcessor("\t iced  tea\n").trim().text(), '"\\t iced  tea\\n" after trim()').toBe("iced  tea");
  expect(new TextProcessor(" tea ").append("").text(), '" tea " after append("")').toBe(" tea ");
});

behaviour("replace changes every occurrence", () => {
  expect(new TextProcessor("half and half").replace("half", "one").text(), '"half and half" after replace("half", "one")').toBe("one and one");
  expect(new TextProcessor("2.5.1").replace(".", "-").text(), '"2.5.1" after replace(".", "-")').toBe("2-5-1");
  expect(new TextProcessor("de-caf-fe").replace("-", "").text(), '"de-caf-fe" after replace("-", "")').toBe("decaffe");
  expect(new TextProcessor("tea").replace("milk", "oat").text(), '"tea" after replace("milk", "oat")').toBe("tea");
});

behaviour("truncate keeps at most that many characters", () => {
  expect(new TextProcessor("espresso").truncate(4).text(), '"espresso" after truncate(4)').toBe("espr");
  expect(new TextProcessor("tea").truncate(10).text(), '"tea" after truncate(10)').toBe("tea");
  expect(new TextProcessor("tea").truncate(0).text(), '"tea" after truncate(0)').toBe("");
});

behaviour("camelCase and snakeCase join the words", () => {
  expect(new TextProcessor("Flat WHITE to go").camelCase().text(), '"Flat WHITE to go" in camel case').toBe("flatWhiteToGo");
  expect(new TextProcessor("Flat WHITE to go").snakeCase().text(), '"Flat WHITE to go" in snake case').toBe("flat_white_to_go");
  expect(new TextProcessor(" cold  brew ").camelCase().text(), '" cold  brew " in camel case').toBe("coldBrew");
  expect(new TextProcessor(" cold  brew ").snakeCase().text(), '" cold  brew " in snake case').toBe("cold_brew");
});

behaviour("A text with no words gives an empty text in both cases", () => {
  for (const text of ["", "  "]) {
    expect(new TextProcessor(text).camelCase().text(), `"${text}" in camel case`).toBe("");
    expect(new TextProcessor(text).snakeCase().text(), `"${text}" in snake case`).toBe("");
  }
});

behaviour("No link changes its receiver", () => {
  const links: Record<string, (base: TextProcessor) => TextProcessor> = {
    trim: (base) => base.trim(),
    replace: (base) => base.replace("Hot", "Iced"),
    append: (base) => base.append("s"),
    truncate: (base) => base.truncate(4),
    camelCase: (base) => base.camelCase(),
    snakeCase: (base) => base.snakeCase(),
  };
  for (const [name, link] of Object.entries(links)) {
    const base = new TextProcessor(" Hot chocolate ");
    link(base);
    expect(base.text(), `the receiver's text after ${name}`).toBe(" Hot chocolate ");
  }
});

behaviour("Two branches from one base do not affect each other", () => {
  const base = new TextProcessor(" Long black ").trim();
  const first = base.append(" to go");
  const second = base.snakeCase();
  expect(first.text(), "the first branch").toBe("Long black to go");
  expect(second.text(), "the second branch").toBe("long_black");
});
