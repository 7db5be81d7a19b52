import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { Word } from "./solution";

types("reverse, append and capitalise give a Word", () => {
  expectType<Word>(new Word("pots").reverse());
  expectType<Word>(new Word("pots").append("y"));
  expectType<Word>(new Word("pots").capitalise());
  mustNotCompile(() => new Word("pots").append(3));
});

types("text gives a string, and spreading gives strings", () => {
  expectType<string>(new Word("pots").text());
  expectType<string[]>([...new Word("pots")]);
});

behaviour("The links chain in any order", () => {
  const stopper = new Word("pots").reverse().append("per").capitalise();
  expect(stopper.text(), '"pots" reversed, with "per" appended, then capitalised').toBe("Stopper");
  const snap = new Word("pan").capitalise().append("s").reverse();
  expect(snap.text(), '"pan" capitalised, with "s" appended, then reversed').toBe("snaP");
});

behaviour("capitalise does not change the other letters", () => {
  expect(new Word("hiFi").capitalise().text(), '"hiFi" capitalised').toBe("HiFi");
});

behaviour("A word is converted to its letters where text is needed", () => {
  const word = new Word("tea").append("pot");
  expect(`${word}`, "the word in a template literal").toBe("teapot");
  expect(String(word), "String(word)").toBe("teapot");
  expect("" + word, '"" + word').toBe("teapot");
  expect(`${word.append("s")}`, 'the word after a further append("s")').toBe("teapots");
});

behaviour("Spreading a word gives its letters, every time", () => {
  const word = new Word("gum").reverse();
  expect([...word], "[...word]").toEqual(["m", "u", "g"]);
  expect([...word], "a second [...word]").toEqual(["m", "u", "g"]);
});

behaviour("Every method works on an empty word", () => {
  expect(new Word("").reverse().text(), '"" reversed').toBe("");
  expect(new Word("").capitalise().text(), '"" capitalised').toBe("");
  expect(new Word("").append("a").append("").text(), '"" with "a" and then "" appended').toBe("a");
  expect(`${new Word("")}`, "an empty word in a template literal").toBe("");
  expect([...new Word("")], '[...new Word("")]').toEqual([]);
});
