import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { TextProcessor } from "./solution";

const from = (text: string) => new TextProcessor(text);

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
  expect(from("  iced tea ").trim().append("!").text(), '"  iced tea " trimmed, with "!" appended').toBe("iced tea!");
});

behaviour("replace changes every occurrence", () => {
  expect(from("half and half").replace("half", "one").text(), '"half and half" after replace("half", "one")').toBe("one and one");
  expect(from("2.5.1").replace(".", "-").text(), '"2.5.1" after replace(".", "-")').toBe("2-5-1");
});

behaviour("truncate keeps at most that many characters", () => {
  expect(from("espresso").truncate(4).text(), '"espresso" after truncate(4)').toBe("espr");
  expect(from("tea").truncate(10).text(), '"tea" after truncate(10)').toBe("tea");
});

behaviour("camelCase and snakeCase join the words", () => {
  expect(from("Flat WHITE to go").camelCase().text(), '"Flat WHITE to go" in camel case').toBe("flatWhiteToGo");
  expect(from("Flat WHITE to go").snakeCase().text(), '"Flat WHITE to go" in snake case').toBe("flat_white_to_go");
  expect(from(" cold  brew ").camelCase().text(), '" cold  brew " in camel case').toBe("coldBrew");
  expect(from(" cold  brew ").snakeCase().text(), '" cold  brew " in snake case').toBe("cold_brew");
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
    const base = from(" Hot chocolate ");
    link(base);
    expect(base.text(), `the receiver's text after ${name}`).toBe(" Hot chocolate ");
  }
});

behaviour("Two branches from one base stay apart", () => {
  const base = from(" Long black ").trim();
  const first = base.append(" to go");
  const second = base.snakeCase();
  expect(first.text(), "the first branch").toBe("Long black to go");
  expect(second.text(), "the second branch").toBe("long_black");
});
